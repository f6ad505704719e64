// What the other @mdfix packages share. They pin this package's exact version; nothing here is offered to other programs.
export { type FileKind, Files } from "./files";
export { SiteFinder } from "./finder";
export * from "./paths";
export type { Site } from "./site";
