import { lastAtOrBefore } from "@mdfix/core/internal";
import { isMap, isScalar, isSeq } from "yaml";
import { type ParsedYaml, parseLeniently } from "./parse-yaml";
import type { Span } from "./symbols/types";

/** A parsed piece of YAML. */
export interface Yaml extends ParsedYaml {
  /** Where a node stands in the source. That of a quoted string leaves the quotes out. */
  spanOf(node: unknown): Span;
}

/** Parses the YAML whose lines are the given spans of the source. */
export function readYaml(source: string, lines: readonly Span[] = [{ start: 0, end: source.length }]): Yaml {
  // A lone carriage return ends a line too, which the parser does not know.
  const text = lines
    .map(({ start, end }) => source.slice(start, end))
    .join("\n")
    .replace(/\r(?!\n)/g, "\n");
  const starts = [0];
  for (const { start, end } of lines) starts.push(starts.at(-1)! + end - start + 1);
  const sourceOffset = (offset: number): number => {
    const index = Math.min(lastAtOrBefore(starts, offset), lines.length - 1);
    return Math.min(lines[index]!.start + offset - starts[index]!, lines[index]!.end);
  };
  const { root, error } = parseLeniently(text);
  return {
    root,
    error: error && { message: error.message, start: sourceOffset(error.start), end: sourceOffset(error.end) },
    spanOf(node) {
      const [start, end] = (node as { range: [number, number] }).range;
      const quotes = isScalar(node) && node.type?.startsWith("QUOTE") ? 1 : 0;
      return { start: sourceOffset(start + quotes), end: sourceOffset(end - quotes) };
    },
  };
}

/** The node at a path of keys, if there is one. */
export function field(node: unknown, ...keys: string[]): unknown {
  return keys.reduce((above, key) => (isMap(above) ? above.get(key, true) : undefined), node);
}

/** The items of a list. A single value counts as a list of one. */
export function itemsOf(node: unknown): readonly unknown[] {
  return isSeq(node) ? node.items : node ? [node] : [];
}

/** A string or a number, as written. */
export function textOf(node: unknown): string | undefined {
  if (!isScalar(node)) return undefined;
  return typeof node.value === "string" ? node.value : typeof node.value === "number" ? node.source : undefined;
}

/** Whether a node is `false`. */
export function isFalse(node: unknown): boolean {
  return isScalar(node) && node.value === false;
}
