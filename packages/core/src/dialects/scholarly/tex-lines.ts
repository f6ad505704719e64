import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule, ParagraphPartRule } from "../../parse/dialect";
import type { Row } from "../../parse/dispatch";
import { endsLine, markerUpTo } from "../../parse/enclosed-lines";
import { linesUpTo } from "../../parse/look-ahead";
import { skipSpaces } from "../../text/characters";
import { createMarker } from "../../tree/build";
import { texEnd } from "./raw-tex";

/** Macro definitions take their arguments in many forms. */
const DEFINES_MACRO = /^\\(?:(?:re|provide)?(?:new)?(?:command|environment)|[gex]?def|let|DeclareMathOperator)\b/;

/** The end of the TeX at `start`, if nothing else stands on its last line; or -1. */
function texLinesEnd(start: number, { source, finder }: BlockParser): number {
  let end = start;
  do end = source[skipSpaces(source, end)] === "\\" ? texEnd(skipSpaces(source, end), { text: source, finder }) : -1;
  while (end >= 0 && !endsLine(source, end));
  return end;
}

/** An environment or a macro definition, after which a new block starts. */
export const texBlock: BlockRule = (line, parser) => {
  const { text, start } = line;
  if (!text.startsWith("\\begin{") && !DEFINES_MACRO.test(text)) return false;
  const end = texLinesEnd(start, parser);
  if (end < 0 && text.startsWith("\\begin{")) return false;
  return parser.addLeaf(createMarker(linesUpTo(Math.max(end, line.end), line, parser), "tex"));
};

/** Commands alone on their lines. Whether Pandoc reads a block or a part of the paragraph depends on the command. */
const texLines: ParagraphPartRule = (lines, index, parser) => {
  const end = texLinesEnd(lines[index]!.start, parser);
  return end < 0 ? undefined : markerUpTo(end, "tex", lines, index, parser);
};

/** The row of `texLines`, which any dialect can switch on. */
export const TEX_LINES: Row<ParagraphPartRule> = { rule: texLines, starts: "\\", needs: ["rawTex"] };
