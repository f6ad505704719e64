import type { Content } from "@mdfix/core";
import { type FillOptions, offsetAtWidth, type Prose, skipSpaces } from "@mdfix/core/internal";

/** Pairs each line break's gap, by its start in the content's text, with its offset in the joined text. */
function breaksOf({ text }: Content, joined: string): [start: number, offset: number][] {
  const breaks: [number, number][] = [];
  let offset = 0;
  // Joining changes white space only.
  for (const { 0: word, index } of text.matchAll(/[^ \t\n]+/g)) {
    offset = joined.indexOf(word, offset) + word.length;
    const start = index + word.length;
    if (text[skipSpaces(text, start)] === "\n") breaks.push([start, offset]);
  }
  return breaks;
}

/**
 * The line breaks that `minimal` gives up: each stands after the overflow of a line that is too long, which then
 * joins the next line. They are given as the starts of their gaps.
 */
export function breaksAfterOverflow(
  content: Content,
  joined: Prose,
  { firstWidth, width, allowsBreak }: FillOptions,
  endsSentence: (offset: number) => boolean,
): Set<number> {
  const { text } = joined;
  const dropped = new Set<number>();
  const after = (offset: number): number => skipSpaces(text, offset + +(text[offset] === "\n"));
  const limitFrom = (start: number): number => offsetAtWidth(text, start, start ? width : firstWidth);
  const isBreak = (offset: number): boolean => joined.mayBreakAt(offset) && allowsBreak(offset);
  let start = 0;
  let writtenStart = 0;
  for (const [gap, end] of breaksOf(content, text)) {
    // Break as filling will, to see where the last piece of this line starts.
    let limit: number;
    while ((limit = limitFrom(start)) < end) {
      let cut = limit;
      while (cut > start && !isBreak(cut)) cut--;
      if (cut === start) for (cut = limit + 1; cut < end && !isBreak(cut);) cut++;
      if (cut >= end) break;
      start = after(cut);
    }
    if (start > writtenStart && limit >= end && joined.mayBreakAt(end) && !endsSentence(end)) dropped.add(gap);
    else start = after(end);
    writtenStart = after(end);
  }
  return dropped;
}
