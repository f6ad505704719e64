import type { InlineRule } from "../../../parse/dialect";
import { codeAt, isAsciiPunctuation, matchEnd } from "../../../text/characters";

const ENTITY = /&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[A-Za-z][A-Za-z\d]{1,31});/y;

/** Whether the first Markdown let a backslash escape the character. */
export function isClassicEscapable(character: string): boolean {
  return "\\`*_{}[]()>#+-.!".includes(character);
}

/** `\*` */
export const escape: InlineRule = (start, parser) => {
  const { text, document } = parser;
  if (!isAsciiPunctuation(codeAt(text, start + 1))) return -1;
  if (!document.syntax.extensions.allSymbolsEscapable && !isClassicEscapable(text[start + 1]!)) return -1;
  return parser.add("escape", start, start + 2, 1, 0).end;
};

/** `&amp;`, `&#38;`. Whether HTML knows the name is not checked. */
export const entity: InlineRule = (start, parser) => {
  const end = matchEnd(ENTITY, parser.text, start);
  return end < 0 ? -1 : parser.add("entity", start, end, 1).end;
};
