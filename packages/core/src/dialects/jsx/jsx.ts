import type { InlineRule } from "../../parse/dialect";
import { matchEnd } from "../../text/characters";
import type { Finder } from "../../text/finder";

/** Stops `{` repeated from scanning to the end each time. */
const MAX_BRACE_DEPTH = 64;

// A quote without a partner on its line is an apostrophe in JSX text.
const SCRIPT_TOKEN =
  /[{}]|\/\*[^]*?(?:\*\/|$)|(?<![:\w])\/\/.*|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/g;
const TAG_START = /<\/?(?:[A-Za-z_$][\w$.:-]*(?=[\s/>{])|(?=>))/y;
const TAG_TOKEN = /[{<>]|"[^"]*"|'[^']*'/g;

function expressionEnd(text: string, start: number, finder: Finder): number {
  if (finder.find("}", start) < 0) return -1;
  let depth = 0;
  SCRIPT_TOKEN.lastIndex = start;
  for (let token; depth <= MAX_BRACE_DEPTH && (token = SCRIPT_TOKEN.exec(text));) {
    if (token[0] === "{") depth++;
    else if (token[0] === "}" && --depth === 0) return token.index + 1;
  }
  return -1;
}

function tagEnd(text: string, start: number, finder: Finder): number {
  for (let offset = matchEnd(TAG_START, text, start); offset >= 0;) {
    TAG_TOKEN.lastIndex = offset;
    const token = TAG_TOKEN.exec(text);
    if (!token || token[0] === "<") break;
    if (token[0] === ">") return token.index + 1;
    offset = token[0] === "{" ? expressionEnd(text, token.index, finder) : TAG_TOKEN.lastIndex;
  }
  return -1;
}

/** The offset after the JSX tag or `{expression}` at `start`, or -1. Docusaurus also allows HTML comments. */
export function jsxEnd(text: string, start: number, finder: Finder): number {
  if (text[start] === "{") return expressionEnd(text, start, finder);
  if (!text.startsWith("<!--", start)) return tagEnd(text, start, finder);
  const closer = finder.find("-->", start);
  return closer < 0 ? -1 : closer + "-->".length;
}

/** `<Tag />`, `{expression}` */
export const jsx: InlineRule = (start, parser) => {
  const end = jsxEnd(parser.text, start, parser.finder);
  return end < 0 ? -1 : parser.add("jsx", start, end).end;
};
