export type { FormatOptions } from "./config";
export { format } from "./pipeline/format";
export { lint } from "./pipeline/lint";
