import { readAttributes } from "../../../parse/attributes";
import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { skipSpaces } from "../../../text/characters";

/** Adds the attributes at `start`, if there are any, and returns the offset after them. */
export function takeAttributes(start: number, parser: InlineParser): number {
  const attributes = readAttributes(parser.text, start);
  return attributes ? parser.add("attributes", start, attributes.end, 1).end : start;
}

/** `{#id}` at the end of a heading or caption, or after math, where Quarto reads it. Pandoc may see text there. */
export const looseAttributes: InlineRule = (start, parser) => {
  const { text } = parser;
  const attributes = readAttributes(text, start);
  if (!attributes || attributes.items.length === 0) return -1;
  const endsHeading = parser.role === "heading" && skipSpaces(text, attributes.end) === text.length;
  if (endsHeading && parser.document.syntax.extensions.headerAttributes) return takeAttributes(start, parser);
  parser.addOverlay("attributes", start, attributes.end, 1);
  return -1;
};
