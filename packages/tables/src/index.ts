export { formatTables, formatTablesTransform, type TableLayoutOptions, type TableOptions } from "./format";
export type { TableStyle } from "./render";
export { findBrokenTables, type BrokenTable } from "./repair/find";
export { repairTables, repairTablesTransform } from "./repair/repair";
export { unwrapTable, type UnwrapTableOptions } from "./wrap/unwrap";
export { wrapTable, wrapTableBatch, type WrapTableOptions } from "./wrap/wrap";
