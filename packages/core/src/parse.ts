import { parseBlocks } from "./blocks/parser";
import type { ParseOptions } from "./flavors";
import { syntaxFor } from "./syntax";
import type { Document } from "./tree/blocks";

/** Parses any string into a tree from which `print` gives the same string back. */
export function parse(text: string, options: ParseOptions = {}): Document {
  return parseBlocks(text, syntaxFor(options));
}
