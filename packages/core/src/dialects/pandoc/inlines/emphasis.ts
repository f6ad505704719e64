import type { Delimiter } from "../../../parse/delimiters";
import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { characterAt, characterBefore, codeAt, isSpaceOrTab, skipRun, UNDERSCORE } from "../../../text/characters";

const ALPHANUMERIC = /[\p{L}\p{N}]/u;

function open(start: number, length: number, parser: InlineParser): number {
  const end = start + length;
  const { delimiter: previous, text } = parser;
  const code = text.charCodeAt(start);
  parser.delimiter = { code, length, canOpen: true, canClose: false, start, end, previous, next: undefined };
  return end;
}

/** Closes `length` marks of the innermost opener at `start`. */
function close(opener: Delimiter, start: number, length: number, parser: InlineParser): number {
  opener.end -= length;
  const kind = parser.text[start] === "~" ? "strikethrough" : parser.text[start] === "=" ? "mark" : undefined;
  parser.add(kind ?? (length === 2 ? "strong" : "emphasis"), opener.end, start + length, length);
  if (opener.end === opener.start) parser.delimiter = opener.previous;
  return start + length;
}

/** The innermost opener, if it has this mark and lies inside the same brackets. */
function innermost(code: number, offset: number, parser: InlineParser): Delimiter | undefined {
  const { delimiter, bracket } = parser;
  if (delimiter?.code !== code) return undefined;
  return bracket && bracket.start > delimiter.start && parser.finder.find("]", offset) >= 0 ? undefined : delimiter;
}

/**
 * Pandoc reads emphasis from left to right. Marks open unless a space follows, only the innermost opener can be
 * closed, and it may be closed after a space.
 */
export const pandocEmphasis: InlineRule = (start, parser) => {
  const { text } = parser;
  const code = text.charCodeAt(start);
  const staysOutOfWords = code === UNDERSCORE && parser.document.syntax.extensions.intrawordUnderscores;
  const closes = (from: number, length: number): boolean =>
    text.startsWith(text[start]!.repeat(length), from) &&
    !(staysOutOfWords && ALPHANUMERIC.test(characterAt(text, from + length)));

  const opener = innermost(code, start, parser);
  const waiting = opener ? opener.end - opener.start : 0;
  if (waiting === 1) {
    if (codeAt(text, start + 1) === code && !closes(start + 2, 1)) return open(start, 2, parser);
    if (closes(start, 1)) return close(opener!, start, 1, parser);
  } else if (waiting === 2) {
    if (closes(start, 2)) return close(opener!, start, 2, parser);
  } else if (waiting === 3 && closes(start, 1)) {
    if (closes(start, 3)) return close(opener!, close(opener!, start, 1, parser), 2, parser);
    return close(opener!, start, closes(start, 2) ? 2 : 1, parser);
  }

  const before = characterBefore(text, start);
  if (staysOutOfWords && (before === "." || ALPHANUMERIC.test(before))) return start + 1;
  const end = skipRun(text, start, code);
  return end - start > 3 || isSpaceOrTab(codeAt(text, end)) ? end : open(start, end - start, parser);
};

/** `~~struck~~`, `==marked==` */
export const doubledMarks: InlineRule = (start, parser) => {
  const { text } = parser;
  const marks = text[start]!.repeat(2);
  if (!text.startsWith(marks, start)) return -1;
  const opener = innermost(text.charCodeAt(start), start, parser);
  if (opener) return close(opener, start, 2, parser);
  const opens = /[^\s~=]/.test(text.charAt(start + 2)) && parser.finder.find(marks, start + 2) >= 0;
  return opens ? open(start, 2, parser) : -1;
};
