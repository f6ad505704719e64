import type { InlineRule } from "../../../parse/dialect";
import { codeAt, NEWLINE, SPACE } from "../../../text/characters";

/** Two or more spaces at the end of a line. */
export const spacesBreak: InlineRule = (newline, parser) => {
  let start = newline;
  while (codeAt(parser.text, start - 1) === SPACE) start--;
  return newline - start < 2 ? -1 : parser.add("hardBreak", start, newline + 1).end;
};

/** A backslash at the end of a line. */
export const backslashBreak: InlineRule = (start, parser) =>
  codeAt(parser.text, start + 1) === NEWLINE ? parser.add("hardBreak", start, start + 2).end : -1;

/** The end of any line, where the dialect makes that a break. */
export const newlineBreak: InlineRule = (start, parser) => parser.add("hardBreak", start, start + 1).end;
