export type { FormatOptions } from "./config";
export { format } from "./pipeline/format";
