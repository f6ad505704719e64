import {
  APOSTROPHE,
  BACKSLASH,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  codeAt,
  GREATER_THAN,
  isAsciiPunctuation,
  LESS_THAN,
  matchEnd,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
  SPACE,
} from "../text/characters";

/** The spec's limit. It also stops `[[[[…]]]]` from normalizing ever longer labels. */
export const MAX_LABEL_LENGTH = 999;
/** Stops `[a](` repeated from scanning to the end each time. */
const MAX_PAREN_DEPTH = 32;

/** The offset after the first unescaped `closer`, or -1 if `forbidden` or `limit` comes first. */
function closerEnd(text: string, from: number, closer: number, forbidden: number, limit: number): number {
  for (let offset = from; offset < limit; offset++) {
    const code = text.charCodeAt(offset);
    if (code === closer) return offset + 1;
    if (code === forbidden) break;
    if (code === BACKSLASH && isAsciiPunctuation(codeAt(text, offset + 1))) offset++;
  }
  return -1;
}

/** The offset after `[label]`, or -1. */
export function labelEnd(text: string, start: number): number {
  if (codeAt(text, start) !== OPEN_BRACKET) return -1;
  return closerEnd(text, start + 1, CLOSE_BRACKET, OPEN_BRACKET, Math.min(text.length, start + MAX_LABEL_LENGTH + 2));
}

const PLAIN_LABEL = /^[!-~]+(?: [!-~]+)*$/;

/** The form in which two labels are compared. */
export function normalizeLabel(label: string): string {
  if (PLAIN_LABEL.test(label)) return label.toUpperCase();
  return label
    .replace(/[ \t\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase();
}

const PLAIN_URL = /[^\0- ()\\]*/y;

/** `<a url>`, or a run without spaces and with balanced parentheses, which may be empty. */
export function readUrl(text: string, start: number): { url: string; end: number } | undefined {
  if (codeAt(text, start) === LESS_THAN) {
    const end = closerEnd(text, start + 1, GREATER_THAN, LESS_THAN, text.length);
    const url = text.slice(start + 1, end - 1);
    return end < 0 || url.includes("\n") ? undefined : { url, end };
  }
  let depth = 0;
  let end = matchEnd(PLAIN_URL, text, start);
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > CLOSE_PAREN) {
      if (code === BACKSLASH && isAsciiPunctuation(codeAt(text, end + 1))) end++;
    } else if (code <= SPACE || (code === CLOSE_PAREN && depth === 0)) break;
    else if (code === CLOSE_PAREN) depth--;
    else if (code === OPEN_PAREN && ++depth > MAX_PAREN_DEPTH) return undefined;
  }
  return depth === 0 ? { url: text.slice(start, end), end } : undefined;
}

/** The offset after `"title"`, `'title'` or `(title)`, or -1. */
export function titleEnd(text: string, start: number): number {
  const opener = codeAt(text, start);
  if (opener === OPEN_PAREN) return closerEnd(text, start + 1, CLOSE_PAREN, OPEN_PAREN, text.length);
  return opener === QUOTE || opener === APOSTROPHE ? closerEnd(text, start + 1, opener, -1, text.length) : -1;
}
