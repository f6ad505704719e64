// Character codes.
export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const APOSTROPHE = 0x27;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const DASH = 0x2d;
export const DOT = 0x2e;
export const COLON = 0x3a;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const CARET = 0x5e;
export const UNDERSCORE = 0x5f;
export const BACKTICK = 0x60;
export const OPEN_BRACE = 0x7b;
export const PIPE = 0x7c;
export const CLOSE_BRACE = 0x7d;
export const TILDE = 0x7e;
export const BYTE_ORDER_MARK = 0xfeff;

/** Like `charCodeAt`, but -1 outside the text: one read out of bounds makes V8 recompile the caller. */
export function codeAt(text: string, offset: number): number {
  return offset >= 0 && offset < text.length ? text.charCodeAt(offset) : -1;
}

/** Whether the code is white space within a line. */
export function isSpaceOrTab(code: number): boolean {
  return code === SPACE || code === TAB;
}

/** Whether the code is a space, a tab or `\n`. */
export function isWhitespace(code: number): boolean {
  return code === SPACE || code === NEWLINE || code === TAB;
}

/** Whether the code is one of `0` to `9`. */
export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Whether the code is one of `a` to `z`, in either case. */
export function isAsciiLetter(code: number): boolean {
  return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}

/** Whether the code is a character that a backslash escapes in CommonMark. */
export function isAsciiPunctuation(code: number): boolean {
  return code > SPACE && code < 0x7f && !isDigit(code) && !isAsciiLetter(code);
}

/** The offset after the run of `code` that starts at `offset`. */
export function skipRun(text: string, offset: number, code: number): number {
  while (offset < text.length && text.charCodeAt(offset) === code) offset++;
  return offset;
}

/** The offset of the first character from `offset` on that is neither space nor tab. */
export function skipSpaces(text: string, offset: number): number {
  while (offset < text.length && isSpaceOrTab(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Like `skipSpaces`, and passes line breaks too. */
export function skipWhitespace(text: string, offset: number): number {
  while (offset < text.length && isWhitespace(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Moves `end` back over spaces and tabs, but not before `start`. */
export function trimmedEnd(text: string, start: number, end: number): number {
  while (end > start && isSpaceOrTab(text.charCodeAt(end - 1))) end--;
  return end;
}

/** Whether an odd number of backslashes stands before `offset`. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (codeAt(text, start - 1) === BACKSLASH) start--;
  return (offset - start) % 2 === 1;
}

/** The end of a sticky pattern's match at `offset`, or -1. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The whole character, of one or two code units, that ends at `offset`. */
export function characterBefore(text: string, offset: number): string {
  const isPair = (codeAt(text, offset - 1) & 0xfc00) === 0xdc00 && (codeAt(text, offset - 2) & 0xfc00) === 0xd800;
  return text.slice(Math.max(0, offset - (isPair ? 2 : 1)), offset);
}

/** The whole character that starts at `offset`. */
export function characterAt(text: string, offset: number): string {
  return text.slice(offset, offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1));
}
