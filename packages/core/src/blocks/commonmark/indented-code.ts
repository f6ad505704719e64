import { createLeaf } from "../../tree/build";
import { CODE_INDENT } from "../indentation";
import type { BlockRule } from "../rules";

/** Code that is indented by four. */
export const indentedCode: BlockRule = (line, parser) => {
  if (line.indent < CODE_INDENT || parser.paragraph) return false;
  const lines = [line];
  let next = parser.lineAfter(line);
  for (; next && (next.isBlank || next.indent >= CODE_INDENT); next = parser.lineAfter(next)) lines.push(next);
  while (lines[lines.length - 1]!.isBlank) lines.pop();
  return parser.addLeaf(createLeaf("indentedCode", lines, {}));
};
