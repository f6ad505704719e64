import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { matchEnd } from "../../../text/characters";

const SPACE = "[ \\t\\n]";
const TAG_NAME = "[A-Za-z][A-Za-z0-9-]*";
const VALUE = `(?:[^"'=<>\`\\x00-\\x20]+|'[^']*'|"[^"]*")`;
const ATTRIBUTE = `${SPACE}+[A-Za-z_:][\\w:.-]*(?:${SPACE}*=${SPACE}*${VALUE})?`;

/** The source of a pattern for `<a href="b">`. */
export const OPENING_TAG = `<${TAG_NAME}(?:${ATTRIBUTE})*${SPACE}*/?>`;
/** The source of a pattern for `</a>`. */
export const CLOSING_TAG = `</${TAG_NAME}${SPACE}*>`;

const TAG = new RegExp(`${OPENING_TAG}|${CLOSING_TAG}`, "y");
const ENCLOSED: readonly (readonly [opening: RegExp, closing: string])[] = [
  [/<!(?=--)/y, "-->"],
  [/<\?/y, "?>"],
  [/<!\[CDATA\[/y, "]]>"],
  [/<![A-Za-z]/y, ">"],
];

function htmlEnd(start: number, { text, finder }: InlineParser): number {
  if (text[start + 1] !== "!" && text[start + 1] !== "?") return matchEnd(TAG, text, start);
  for (const [opening, closing] of ENCLOSED) {
    const from = matchEnd(opening, text, start);
    const found = from < 0 ? -1 : finder.find(closing, from);
    if (found >= 0) return found + closing.length;
  }
  return -1;
}

/** A tag, comment, processing instruction, declaration or CDATA section. */
export const html: InlineRule = (start, parser) => {
  const end = htmlEnd(start, parser);
  return end < 0 ? -1 : parser.add("html", start, end).end;
};
