import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { BACKTICK, skipRun } from "../../../text/characters";
import { findBacktickRun } from "../../commonmark/inlines/code-span";
import { takeAttributes } from "./attributes";

function isExecutable(code: string, { document }: InlineParser): boolean {
  const { rmarkdownInlineCode, quartoInlineCode } = document.syntax.extensions;
  return (rmarkdownInlineCode && /^r\s/.test(code)) || (quartoInlineCode && /^\{[a-z]+\}\s/.test(code));
}

/** `` `code`{.lang} ``. Where a run finds no partner, Pandoc takes one backtick as text and tries the rest. */
export const pandocCodeSpan: InlineRule = (runStart, parser) => {
  const { text } = parser;
  const contentStart = skipRun(text, runStart, BACKTICK);
  for (let start = runStart; start < contentStart; start++) {
    const length = contentStart - start;
    const closer = findBacktickRun(length, contentStart, parser);
    if (closer < 0) continue;
    const kind = isExecutable(text.slice(contentStart, closer), parser) ? "inlineChunk" : "code";
    const { end } = parser.add(kind, start, closer + length, length);
    const { inlineCodeAttributes, rawAttribute } = parser.document.syntax.extensions;
    return (text[end + 1] === "=" ? rawAttribute : inlineCodeAttributes) ? takeAttributes(end, parser) : end;
  }
  return contentStart;
};
