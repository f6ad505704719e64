export { apply } from "./apply/apply";
export type { Options, Transform, Warning } from "./apply/transform";
export type { Extension, Flavor, ParseOptions } from "./flavors";
export { parse } from "./parse";
export { print } from "./print/print";
export type { Block, Document } from "./tree/blocks";
export type { Content } from "./tree/content";
export type { Inline } from "./tree/inline";
export { displayWidth } from "./width";
