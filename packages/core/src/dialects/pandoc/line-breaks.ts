import { Ranges } from "../../text/sorted";
import type { Paragraph } from "../../tree/blocks";
import type { Content } from "../../tree/content";
import { indexOfInlineFrom, type Inline } from "../../tree/inline";
import { breaksOfMeantList } from "../before-spec/meant-lists";

/** Whether display math, which may have a label after it, ends before the gap or starts after it. */
function touchesDisplayMath({ inlines, text }: Content, start: number, end: number): boolean {
  const index = indexOfInlineFrom(inlines, start);
  if (inlines[index]?.kind === "displayMath" && inlines[index].start === end) return true;
  const last = inlines[index - 1];
  if (last?.end !== start) return false;
  const math = last.kind === "attributes" ? inlines[index - 2] : last;
  return math?.kind === "displayMath" && (math === last || text.slice(math.end, last.start).trim() === "");
}

/** Tells the breaks around display math, and those of a list that Pandoc reads as text. */
export function meantBreaksIn(content: Content): (start: number, end: number) => boolean {
  const isAboveItem = breaksOfMeantList(content);
  return (start, end) => isAboveItem?.(start, end) || touchesDisplayMath(content, start, end);
}

/** Joined into one line, it would be the term of the `: text` below it. */
export function wouldBecomeTerm({ next }: Paragraph): boolean {
  const isText = next?.kind === "marker" || (next?.kind === "paragraph" && !next.captionOf);
  return isText && /^[:~](?:\s|$)/.test(next.lines[0]!.text);
}

/** In display math, Pandoc looks for no block. */
export function hiddenLinesIn(inlines: readonly Inline[]): Ranges {
  return Ranges.of(inlines.filter(({ kind }) => kind === "displayMath").map(({ start, end }) => [start + 1, end]));
}
