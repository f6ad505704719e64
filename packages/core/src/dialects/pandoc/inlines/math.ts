import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { codeAt, DOLLAR, isDigit, isWhitespace } from "../../../text/characters";
import { groupEnd } from "../../scholarly/raw-tex";
import { findUnescaped } from "../../sites/inlines/math";

/** The closing `$`. One inside `\text{…}` is none. */
function findCloser(from: number, parser: InlineParser): number {
  for (;;) {
    const closer = findUnescaped("$", from, parser);
    const textCommand = closer < 0 ? -1 : parser.finder.find("\\text{", from);
    const after = textCommand >= 0 && textCommand < closer ? groupEnd(textCommand + "\\text".length, parser) : -1;
    if (after < 0) return closer;
    from = after;
  }
}

/** `$x$`, `$$x$$` */
export const dollarMath: InlineRule = (start, parser) => {
  const { text } = parser;
  if (codeAt(text, start + 1) === DOLLAR) {
    const closer = parser.finder.find("$$", start + 3);
    return closer < 0 ? -1 : parser.add("displayMath", start, closer + 2, 2).end;
  }
  const closer = isWhitespace(codeAt(text, start + 1)) ? -1 : findCloser(start + 1, parser);
  if (closer < 0 || isWhitespace(codeAt(text, closer - 1)) || isDigit(codeAt(text, closer + 1))) return -1;
  return parser.add("math", start, closer + 1, 1).end;
};

/** `\(x\)` and `\[x\]`, with the given backslashes. */
export function backslashMath(backslashes: string): InlineRule {
  return (start, parser) => {
    const { text } = parser;
    const opener = text.startsWith(backslashes, start) ? text[start + backslashes.length] : undefined;
    if (opener !== "(" && opener !== "[") return -1;
    const length = backslashes.length + 1;
    const closer = parser.finder.find(backslashes + (opener === "(" ? ")" : "]"), start + length + 1);
    return closer < 0 ? -1 : parser.add(opener === "(" ? "math" : "displayMath", start, closer + length, length).end;
  };
}
