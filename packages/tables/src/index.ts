export {
  formatTables,
  type FormatTablesOptions,
  formatTablesTransform,
  type TableLayoutOptions,
  type TableOptions,
} from "./format";
export type { TableStyle } from "./render";
export { findBrokenTables, type BrokenTable } from "./repair/find";
export { repairTables, type RepairTablesOptions, repairTablesTransform } from "./repair/repair";
export { unwrapTable, type UnwrapTableOptions, unwrapTableTransform } from "./wrap/unwrap";
export { wrapTable, wrapTableBatch, type WrapTableOptions, wrapTableTransform } from "./wrap/wrap";
