import type { InlineRule } from "../../../parse/dialect";

/** `[[Page name|text]]`, also after a `!`, where the rule for images would take the first bracket. */
export const wikilink: InlineRule = (mark, parser) => {
  const start = parser.text[mark] === "!" ? mark + 1 : mark;
  if (!parser.text.startsWith("[[", start)) return -1;
  const closer = parser.finder.find("]", start + 2);
  if (closer > start + 2 && parser.text[closer + 1] === "]") parser.addOverlay("wikilink", start, closer + 2, 2);
  return -1;
};
