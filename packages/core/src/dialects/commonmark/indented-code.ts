import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesWhile } from "../../parse/look-ahead";
import { createLeaf } from "../../tree/build";
import type { Line } from "../../tree/line";

/** Adds indented code, with those blank lines right below it that pass the test. */
export function addIndentedCode(line: Line, parser: BlockParser, takesBlank?: (blank: Line) => boolean): boolean {
  if (line.indent < CODE_INDENT || parser.paragraph) return false;
  const lines = linesWhile(line, parser, (next) => next.isBlank || next.indent >= CODE_INDENT);
  let length = lines.findLastIndex(({ isBlank }) => !isBlank) + 1;
  while (length < lines.length && takesBlank?.(lines[length]!)) length++;
  lines.length = length;
  return parser.addLeaf(createLeaf("indentedCode", lines, {}));
}

/** Code that is indented by four. */
export const indentedCode: BlockRule = (line, parser) => line.indent >= CODE_INDENT && addIndentedCode(line, parser);
