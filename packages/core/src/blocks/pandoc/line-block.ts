import { createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { linesWhile } from "../look-ahead";
import type { BlockRule } from "../rules";

function isVerse(line: Line): boolean {
  return line.indent === 0 && /^\|(?:[ \t]|$)/.test(line.text);
}

/** `| a line`, continued by lines that start with a space. */
export const lineBlock: BlockRule = (line, parser) => {
  if (!isVerse(line)) return false;
  const lines = linesWhile(line, parser, (next) => isVerse(next) || (next.indent > 0 && !next.isBlank));
  return parser.addLeaf(createMarker(lines, "lineBlock"));
};
