import { applyDialect } from "./apply/apply";
import type { ApplyOptions, Transform } from "./apply/transform";
import { withBorrowedRules } from "./dialects/borrowed";
import * as dialects from "./dialects/flavors";
import { parseBlocks } from "./parse/block-parser";
import { type DialectOptions, syntaxOf } from "./parse/compile";
import type { Dialect } from "./parse/dialect";
import { assertOneOf } from "./text/choices";
import type { Document } from "./tree/blocks";
import type { Flavor } from "./tree/syntax";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface MdfixFlavors extends Record<keyof typeof dialects, true> {}
}

/** The names of the dialects. */
export const FLAVORS = /* @__PURE__ */ Object.keys(dialects).sort() as readonly Flavor[];

/** How to read a document. */
export interface ParseOptions extends DialectOptions {
  /** Default: `gfm`. */
  flavor?: Flavor;
}

/** What `apply` and every transform's function take. */
export interface Options extends ParseOptions, ApplyOptions {}

const completed: Partial<Record<Flavor, Dialect>> = {};

/** The dialect of a flavor, with a rule for each extension that it can have. */
export function dialectOf(flavor: Flavor = "gfm"): Dialect {
  assertOneOf("flavor", flavor, FLAVORS);
  return (completed[flavor] ??= withBorrowedRules(dialects[flavor]));
}

/** Parses any string into a tree from which `print` gives the same string back. */
export function parse(text: string, options: ParseOptions = {}): Document {
  return parseBlocks(text, syntaxOf(dialectOf(options.flavor), options));
}

/** `applyDialect`, for the dialect that `options.flavor` names. */
export function apply(text: string, transforms: readonly Transform[], options: Options = {}): string {
  return applyDialect(dialectOf(options.flavor), text, transforms, options);
}
