import type { BlockParser } from "../../parse/block-parser";
import type { ParagraphPartRule } from "../../parse/dialect";
import { endsLine, markerUpTo } from "../../parse/enclosed-lines";
import { skipSpaces } from "../../text/characters";
import { templateTagEnd } from "./inlines/template-tag";

const LIQUID_CODE = /^\{%-?\s*(highlight|comment|capture|mermaid|katex)\b/;
const HUGO_CODE = /^\{\{<\s*(highlight|code|mermaid|katex|math|rawhtml)\b/;

/** The end of the closing tag, for a tag whose body is not Markdown. */
function codeBodyEnd(tag: string, tagEnd: number, { finder }: BlockParser): number {
  const liquid = LIQUID_CODE.exec(tag)?.[1];
  const hugo = HUGO_CODE.exec(tag)?.[1];
  const closing = liquid ? `end${liquid}` : hugo && `/${hugo}`;
  const found = closing ? finder.find(closing, tagEnd) : -1;
  return found < 0 ? tagEnd : found + 1;
}

/** Hugo, Liquid, Jinja or Vue tags with nothing else on their lines. */
export const templateTagLines: ParagraphPartRule = (lines, index, parser) => {
  const { source, start } = lines[index]!;
  let end = start;
  do end = templateTagEnd(source, skipSpaces(source, end), parser.finder);
  while (end >= 0 && !endsLine(source, end));
  if (end < 0) return undefined;
  return markerUpTo(codeBodyEnd(source.slice(start, end), end, parser), "templateTag", lines, index, parser);
};
