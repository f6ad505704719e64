import { OPEN_BRACKET } from "../../characters";
import type { Line } from "../../tree/line";
import { UNINDENTED_LINE } from "../look-ahead";
import type { BlockParser } from "../parser";

export const TASK_BOX = /^\[[ xX]\][ \t]/;

/** The first line of an item after its box, if it has one. */
export function textAfterBox(line: Line, parser: BlockParser): string | undefined {
  if (line.first !== OPEN_BRACKET || !parser.syntax.extensions.taskLists) return undefined;
  const text = line.source.slice(line.start, line.end);
  return TASK_BOX.test(text) ? text.slice("[ ]".length).trimStart() : undefined;
}

/**
 * GitHub takes a task's box off before it reads the rest of the line, and other renderers after. Where the rest
 * is no plain paragraph they disagree, so it stays as written; `below` keeps the indented blocks below it too.
 */
export function keepBoxedLine(line: Line, parser: BlockParser, below = false): void {
  const found = below ? parser.finder.find(UNINDENTED_LINE, line.end) : line.end;
  const end = found < 0 ? line.source.length : found;
  const hasLinesBelow = line.source.slice(line.end, end).trim() !== "";
  parser.keepAsWritten(hasLinesBelow ? parser.document.lineStarts[line.index]! : line.start, end);
}
