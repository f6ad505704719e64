import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { codeAt, DOLLAR, isDigit, isEscaped, isWhitespace } from "../../../text/characters";

/** The offset of the next mark that no backslash escapes, or -1. */
export function findUnescaped(mark: string, from: number, { text, finder }: InlineParser): number {
  let found = finder.find(mark, from);
  while (found >= 0 && isEscaped(text, found)) found = finder.find(mark, found + 1);
  return found;
}

/** `$x$` and `$$x$$`. As in Pandoc, `$8 to $14` is none: no space may stand inside a single mark. */
export const dollarMathOverlay: InlineRule = (start, parser) => {
  const { text } = parser;
  if (start < parser.overlayEnd) return -1;
  if (codeAt(text, start + 1) === DOLLAR) {
    const closer = parser.finder.find("$$", start + 2);
    if (closer >= 0) parser.addOverlay("displayMath", start, closer + 2, 2);
    return start + 2;
  }
  const closer = isWhitespace(codeAt(text, start + 1)) ? -1 : findUnescaped("$", start + 1, parser);
  if (closer < 0 || isWhitespace(codeAt(text, closer - 1)) || isDigit(codeAt(text, closer + 1))) return -1;
  // In "$5 for `a$b`" the second mark is code.
  if (!text.slice(start, closer).includes("`")) parser.addOverlay("math", start, closer + 1, 1);
  return -1;
};

const TEX_SIGN = /[\\_^=]/g;

/** `\(x\)` and `\[ x \]`, but not `\[a note\]`, which is escaped text. */
export const backslashMathOverlay: InlineRule = (start, parser) => {
  const { text, finder } = parser;
  const opener = text[start + 1];
  if (opener !== "(" && opener !== "[") return -1;
  const closer = finder.find(opener === "(" ? "\\)" : "\\]", start + 2);
  if (closer < 0) return -1;
  if (opener === "(") parser.addOverlay("math", start, closer + 2, 2);
  else if (isWhitespace(codeAt(text, start + 2)) || finder.find(TEX_SIGN, start + 2) < closer) {
    parser.addOverlay("displayMath", start, closer + 2, 2);
  }
  return -1;
};
