import type { ParagraphPartRule } from "../../parse/dialect";
import { endsLine, markerUpTo } from "../../parse/enclosed-lines";
import { skipSpaces } from "../../text/characters";
import { templateTagEnd } from "./inlines/template-tag";

/** Hugo, Liquid, Jinja or Vue tags with nothing else on their lines. */
export const templateTagLines: ParagraphPartRule = (lines, index, parser) => {
  const { source, start } = lines[index]!;
  let end = start;
  do end = templateTagEnd(source, skipSpaces(source, end), parser.finder);
  while (end >= 0 && !endsLine(source, end));
  if (end < 0) return undefined;
  return markerUpTo(end, "templateTag", lines, index, parser);
};
