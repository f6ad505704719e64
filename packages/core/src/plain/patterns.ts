import type { Syntax } from "../tree/syntax";

// Plain text is words of one column for each character, emphasis, code between single backticks, and simple links.
// No pattern here can fail after a long match but once, so each takes linear time.

/** Sticky patterns that match as much as is plain. */
export interface PlainPatterns {
  /** Up to the end of the last line that starts no other block. */
  readonly paragraph: RegExp;
  readonly heading: RegExp;
}

/** Latin, Greek and Cyrillic letters, dashes, curly quotes, arrows and operators. */
const NARROW = "\\xa1-\\u02ff\\u0370-\\u0482\\u048a-\\u052f\\u2010-\\u2027\\u2190-\\u22ff";
/** All of ASCII but the space and `` ! $ * < [ \ ] _ ` { } ``. */
const INERT = `"#%-)+-;=-Z^a-z|~${NARROW}`;
/** A bare URL would swallow the backtick or bracket that follows. */
const OUTSIDE_URL = "(?<!(?:://|www\\.)[^ \\n]{0,99}|[^ \\n]{100})";
const IN_URL = "[!#-'*-;=?-Z^_a-z|~]";

/** The source of a pattern for a URL with no more than one level of parentheses. */
export const PLAIN_URL = `(?:${IN_URL}|\\(${IN_URL}*\\))+`;

function inlines(marks: string, lineBreak: string): string {
  // Joining lines must not have to tell white space that counts from white space that does not.
  const gap = ` (?![ \\n])|${lineBreak}`;
  const code = `\`(?:[!-_a-~${NARROW}]|${gap})+\`(?!\`)`;
  const mark = `!(?!\\[)|<(?=[ \\n]|= )|\\\\[*_#.<>+-]|${marks}`;
  const link = `\\[(?![xX]\\])(?:[${INERT}]|${gap}|${code}|${mark})*\\](?:\\(${PLAIN_URL}\\)|(?!\\())`;
  return `[ ${INERT}]+|(?=[\`[])${OUTSIDE_URL}(?:${code}|${link})|${mark}`;
}

function compile({ blockStart, extensions }: Syntax, keptMarks: string): PlainPatterns {
  const marks = `[${keptMarks}]${extensions.intrawordUnderscores ? "|(?<=[A-Za-z\\d])_+(?=[A-Za-z\\d])" : ""}`;
  const textStart = `(?![ \\n]|$|${blockStart.source})`;
  const text = `${inlines(marks, `\\n(?<!\\\\\\n)${textStart}`)}|\\n(?<!  \\n) *${textStart}`;
  return {
    paragraph: new RegExp(`${textStart}(?:${text})*`, "my"),
    heading: new RegExp(`#{1,6} (?! )(?:${inlines(marks, "(?!)")})*`, "y"),
  };
}

const compiled = new WeakMap<Syntax, Record<string, PlainPatterns>>();

/** The patterns for a syntax, and for transforms that keep these marks of emphasis. */
export function patternsFor(syntax: Syntax, keptMarks: string): PlainPatterns {
  if (!compiled.has(syntax)) compiled.set(syntax, {});
  return (compiled.get(syntax)![keptMarks] ??= compile(syntax, keptMarks));
}
