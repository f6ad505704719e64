import type { InlineRule } from "../../../parse/dialect";
import { codeAt, OPEN_BRACKET } from "../../../text/characters";

/** `[[Page name|text]]` */
export const wikilink: InlineRule = (start, parser) => {
  if (codeAt(parser.text, start + 1) !== OPEN_BRACKET) return -1;
  const closer = parser.finder.find("]", start + 2);
  if (closer > start + 2 && parser.text[closer + 1] === "]") parser.addOverlay("wikilink", start, closer + 2, 2);
  return -1;
};
