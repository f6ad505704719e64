export type { Host } from "./files";
export type { Problem } from "./site";
export { type FoundSite, Sites } from "./sites";
