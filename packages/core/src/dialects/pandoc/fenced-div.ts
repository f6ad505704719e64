import { readAttributes } from "../../parse/attributes";
import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { isInside, linesThrough, linesUpTo } from "../../parse/look-ahead";
import { COLON } from "../../text/characters";
import { createContainer, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";

const CLOSING = /^:{3,}$/;
const OPENING = /:{3,}[ \t]*/y;
const AFTER_ATTRIBUTES = /[ \t]*:*[ \t]*(?:[\r\n]|$)/y;

/** Whether the line ends a div around it, and with that all blocks that are open in the div. */
export function closesDiv(line: Line, parser: BlockParser): boolean {
  return line.first === COLON && line.indent === 0 && CLOSING.test(line.text) && isInside(["div"], line, parser);
}

/** The end of `::: {.class}` or `::: class`, whose attributes may take several lines; or -1. */
function openingEnd({ source, start, end, text }: Line): number {
  OPENING.lastIndex = start;
  if (!OPENING.test(source) || CLOSING.test(text)) return -1;
  const attributes = readAttributes(source, OPENING.lastIndex);
  if (!attributes) return /^:+[ \t]*\S+(?:[ \t]+:+)?$/.test(text) ? end : -1;
  AFTER_ATTRIBUTES.lastIndex = attributes.end;
  return AFTER_ATTRIBUTES.test(source) ? attributes.end : -1;
}

/** The fences are the div's first and last child. One that never closes runs to the end of its container. */
export const fencedDiv: BlockRule = (line, parser) => {
  if (line.indent > 0) return false;
  const around = parser.containerOf(line);
  if (around.kind === "div" && CLOSING.test(line.text)) {
    around.isClosed = true;
    return parser.addLeaf(createMarker([line], "div"));
  }
  const end = openingEnd(line);
  if (end < 0) return false;
  // Whether Pandoc ends an unclosed div with its item depends on the blank lines below.
  if (line.depth > 0 && around.kind !== "div" && !linesThrough(line, parser, "div", ({ text }) => CLOSING.test(text)))
    parser.keepUntilSettled(line.start);
  const div = createContainer("div", line, "", 0, 0);
  parser.openContainer(div, line, () => !div.isClosed);
  return parser.addLeaf(createMarker(linesUpTo(end, line, parser), "div"));
};
