import { createLeaf } from "../../tree/build";
import { CODE_INDENT } from "../indentation";
import type { BlockRule } from "../rules";

/** Code that is indented by four. */
export const indentedCode: BlockRule = (line, parser) => {
  if (line.indent < CODE_INDENT || parser.paragraph) return false;
  const lines = [line];
  let next = parser.lineAfter(line);
  for (; next && (next.isBlank || next.indent >= CODE_INDENT); next = parser.lineAfter(next)) lines.push(next);
  let length = lines.findLastIndex(({ isBlank }) => !isBlank) + 1;
  // Pandoc shows the blank lines right below the code whose spaces reach into it.
  if (parser.syntax.reader === "pandoc") while ((lines[length]?.indent ?? 0) > CODE_INDENT) length++;
  lines.length = length;
  return parser.addLeaf(createLeaf("indentedCode", lines, {}));
};
