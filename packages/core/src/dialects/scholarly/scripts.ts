import type { InlineRule } from "../../parse/dialect";
import { matchEnd } from "../../text/characters";

const SCRIPT = /([~^])(?:(?!\1)[^\s\\]|\\.){1,200}\1/y;

/** `^2^`, `~2~`. They hold no space, so where lines break does not matter to them. */
export const script: InlineRule = (start, parser) => {
  const end = matchEnd(SCRIPT, parser.text, start);
  if (end >= 0) parser.addOverlay(parser.text[start] === "^" ? "superscript" : "subscript", start, end, 1);
  return -1;
};
