import type { Line } from "../tree/line";
import type { BlockParser } from "./block-parser";

/** `first`, and the lines below it in the same containers for as long as they pass the test. */
export function linesWhile(first: Line, parser: BlockParser, test: (line: Line, above: Line) => boolean): Line[] {
  const lines = [first];
  for (let above = first, line; (line = parser.lineAfter(above)) && test(line, above); above = line) lines.push(line);
  return lines;
}

/** The lines from `first` to the one that holds the source offset `end`, or to the end of the container. */
export function linesUpTo(end: number, first: Line, parser: BlockParser): Line[] {
  return withoutLastBlanks(linesWhile(first, parser, (_, above) => above.end < end));
}

/** Takes the blank lines off the end, in place. */
export function withoutLastBlanks(lines: Line[]): Line[] {
  while (lines[lines.length - 1]!.isBlank) lines.pop();
  return lines;
}

/**
 * The lines from `first` to the next one that closes it, or nothing. `key` names the kind of closer: after one
 * search for it has failed, thousands of openers need not each scan to the end.
 */
export function linesThrough(
  first: Line,
  parser: BlockParser,
  key: string,
  closes: (line: Line) => boolean,
): Line[] | undefined {
  const scope = `${first.depth} ${key}`;
  if (first.index < (parser.failedSearches.get(scope) ?? -1)) return undefined;
  const lines = linesWhile(first, parser, (_, above) => above === first || !closes(above));
  const last = lines[lines.length - 1]!;
  if (last !== first && closes(last)) return lines;
  parser.failedSearches.set(scope, last.index);
  return undefined;
}

/** Whether the line lies in a container of one of these kinds, at any depth. */
export function isInside(kinds: readonly string[], line: Line, parser: BlockParser): boolean {
  for (let depth = line.depth; depth > 0; depth--) if (kinds.includes(parser.containerAt(depth).kind)) return true;
  return false;
}

/** Finds the next blank line in the source, also inside a quote. */
export const BLANK_LINE = /\n[ \t>]*\r?\n/g;

/** Finds the next line in the source that is in no list item, footnote or quote. */
export const UNINDENTED_LINE = /\n[^\s>]/g;
