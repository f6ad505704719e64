import { STAR, TILDE, UNDERSCORE } from "../text/characters";
import type { InlineParser } from "./inline-parser";

/** A run of `*`, `_` or `~`. `start` and `end` close in as its characters find partners. */
export interface Delimiter {
  readonly code: number;
  readonly length: number;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  start: number;
  end: number;
  previous: Delimiter | undefined;
  next: Delimiter | undefined;
}

function canPair(opener: Delimiter, closer: Delimiter): boolean {
  if (opener.code !== closer.code || !opener.canOpen) return false;
  // The rule of three: in `*a**b*`, the `**` pairs with neither `*`.
  const isAmbiguous = opener.canClose || closer.canOpen;
  return !(isAmbiguous && closer.length % 3 !== 0 && (opener.length + closer.length) % 3 === 0);
}

function unlink({ previous, next }: Delimiter): void {
  if (previous) previous.next = next;
  if (next) next.previous = previous;
}

/** Uses up the innermost characters of both runs, and drops the runs between them. */
function pair(opener: Delimiter, closer: Delimiter, parser: InlineParser): void {
  opener.next = closer;
  closer.previous = opener;
  if (closer.code === TILDE) {
    if (opener.length === closer.length) parser.add("strikethrough", opener.start, closer.end, opener.length);
    opener.end = opener.start;
    closer.start = closer.end;
  } else {
    const length = Math.min(2, opener.end - opener.start, closer.end - closer.start);
    opener.end -= length;
    closer.start += length;
    parser.add(length === 2 ? "strong" : "emphasis", opener.end, closer.start, length);
  }
  if (opener.start === opener.end) unlink(opener);
}

/** Closers of one class can pair with the same openers. */
function classOf({ code, canOpen, length }: Delimiter): number {
  return (code === STAR ? 0 : code === UNDERSCORE ? 6 : 12) + (canOpen ? 3 : 0) + (length % 3);
}

/** Pairs the runs that start after the offset `floor`, and takes them off the stack. */
export function matchDelimiters(parser: InlineParser, floor: number): void {
  let closer: Delimiter | undefined;
  for (; parser.delimiter && parser.delimiter.start > floor; parser.delimiter = closer.previous) {
    closer = parser.delimiter;
  }
  // For each class, how far back a search has failed. Without it, `*a_ *a_ *a_ …` is quadratic.
  let floors: Map<number, number> | undefined;
  while (closer) {
    if (closer.canClose && closer.start < closer.end) {
      const limit = floors?.get(classOf(closer)) ?? floor;
      let opener = closer.previous;
      while (opener && opener.start > limit && !canPair(opener, closer)) opener = opener.previous;
      if (opener && opener.start > limit) {
        pair(opener, closer, parser);
        continue;
      }
      (floors ??= new Map()).set(classOf(closer), closer.start - 1);
    }
    if (closer.start === closer.end || !closer.canOpen) unlink(closer);
    closer = closer.next;
  }
  if (parser.delimiter) parser.delimiter.next = undefined;
}
