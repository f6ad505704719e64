export { formatTables, formatTablesTransform, type TableOptions } from "./format";
export type { TableStyle } from "./render";
