export type { FormatOptions } from "./config/format-options";
export { format } from "./pipeline/format";
export { lint } from "./pipeline/lint";
