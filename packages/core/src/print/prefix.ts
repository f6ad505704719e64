import { displayWidth } from "../text/width";
import type { Container, Leaf, Prefix } from "../tree/blocks";

/** What the container puts before its lines in the output. A list and the document put nothing. */
export function prefixOf(container: Container): Prefix | undefined {
  if (container.kind === "document" || container.kind === "list") return undefined;
  if (container.prefix) return container.prefix;
  const first = (" ".repeat(container.indent) + container.marker).padEnd(container.markerWidth);
  return { first, rest: container.kind === "blockquote" ? first : " ".repeat(container.contentIndent) };
}

/** The columns that prefixes and indentation take before a leaf's first line in the output, and before its others. */
export function columnsBefore(leaf: Leaf): { first: number; rest: number } {
  let rest = leaf.isDedented ? 0 : leaf.indent;
  let first = rest;
  let sharesLine = true;
  for (let child: Leaf | Container = leaf, above = leaf.parent; above; child = above, above = above.parent) {
    sharesLine &&= !child.previous && (child.blankLinesBefore ?? child.firstLine - above.firstLine) === 0;
    const prefix = prefixOf(above);
    if (!prefix) continue;
    rest += ((child === leaf && sharesLine ? prefix.hanging : undefined) ?? prefix.rest).length;
    first += sharesLine ? displayWidth(prefix.first) : prefix.rest.length;
  }
  return { first, rest };
}
