import type { Marker, MarkerRole } from "../tree/blocks";
import { createMarker } from "../tree/build";
import type { Line } from "../tree/line";
import type { BlockParser } from "./block-parser";

/**
 * A marker for the lines from `index` to the one that holds the source offset `end`. Where that lies past the
 * paragraph, the blocks up to it stay as written too.
 */
export function markerUpTo(
  end: number,
  role: MarkerRole,
  lines: readonly Line[],
  index: number,
  parser: BlockParser,
): Marker {
  let last = index;
  while (last + 1 < lines.length && lines[last]!.end < end) last++;
  if (lines[last]!.end < end) parser.keepAsWritten(lines[index]!.start, end);
  return createMarker(lines.slice(index, last + 1), role);
}

/** Whether only white space stands between `offset` and the end of its line. */
export function endsLine(source: string, offset: number): boolean {
  LINE_END.lastIndex = offset;
  return LINE_END.test(source);
}

const LINE_END = /[ \t]*(?:[\r\n]|$)/y;
