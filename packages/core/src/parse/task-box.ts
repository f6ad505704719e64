import { matchEnd, OPEN_BRACKET } from "../text/characters";
import type { Line } from "../tree/line";
import type { BlockParser } from "./block-parser";

/** `[ ] ` or `[x] ` at the start of a text. */
export const TASK_BOX = /^\[[ xX]\][ \t]/;

/** The first line of an item after its box, if it has one. */
export function textAfterBox(line: Line, parser: BlockParser): string | undefined {
  if (line.first !== OPEN_BRACKET || !parser.syntax.extensions.taskLists) return undefined;
  const text = line.source.slice(line.start, line.end);
  return TASK_BOX.test(text) ? text.slice("[ ]".length).trimStart() : undefined;
}

/** What may follow a line without depending on how that line is read. */
const NOTHING_BELOW = /\s*$|\r?\n(?:[-+*]|\d+[.)])[ \t]|\r?\n\s*\n\S/y;

/**
 * GitHub takes a task's box off before it reads the rest of the line, and other renderers after. Where the rest
 * is no plain paragraph they disagree, on that line and on what belongs to its item.
 */
export function keepBoxedLine(line: Line, parser: BlockParser): void {
  if (matchEnd(NOTHING_BELOW, line.source, line.end) >= 0) parser.keepAsWritten(line.start, line.end);
  else parser.keepUntilSettled(parser.document.lineStarts[line.index]!);
}
