import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { BACKTICK, skipRun } from "../../../text/characters";

/** The start of the first run of exactly `length` backticks from `from` on, or -1. */
export function findBacktickRun(length: number, from: number, parser: InlineParser): number {
  const { text, lastBacktickRuns } = parser;
  // One failed search has seen every run. Without this, runs of ever new lengths would each scan to the end.
  if (lastBacktickRuns && (lastBacktickRuns.get(length) ?? -1) < from) return -1;
  for (let start = text.indexOf("`", from); start >= 0;) {
    const end = skipRun(text, start, BACKTICK);
    if (end - start === length) return start;
    start = text.indexOf("`", end);
  }
  parser.lastBacktickRuns = new Map([...text.matchAll(/`+/g)].map((run) => [run[0].length, run.index]));
  return -1;
}

/** `` `code` `` */
export const codeSpan: InlineRule = (start, parser) => {
  const contentStart = skipRun(parser.text, start, BACKTICK);
  const length = contentStart - start;
  const closer = findBacktickRun(length, contentStart, parser);
  return closer < 0 ? contentStart : parser.add("code", start, closer + length, length).end;
};
