import type { BlockRule } from "../../parse/dialect";
import { linesWhile, withoutLastBlanks } from "../../parse/look-ahead";
import { createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";

function isVerse(line: Line): boolean {
  return line.indent === 0 && /^\|(?:[ \t]|$)/.test(line.text);
}

/** `| a line`, continued by lines that start with a space, even if they hold nothing else. */
export const lineBlock: BlockRule = (line, parser) => {
  if (!isVerse(line)) return false;
  const lines = linesWhile(line, parser, (next) => isVerse(next) || next.indent > 0);
  return parser.addLeaf(createMarker(withoutLastBlanks(lines), "lineBlock"));
};
