// Spans are the markup that is closed at the end of a cell's line, and opened again on the next.
import type { Document, Inline } from "@mdfix/core";
import { holdsInlines, mayBreakWideText, parseInlines } from "@mdfix/core/internal";

/** Bold, italic, code, strikethrough, a link or an image, with its marks as written. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly open: string;
  readonly close: string;
}

/** Each line repeats the marks of all spans around it: `*a *b *c …`. Deeper spans count as text. */
const MAX_DEPTH = 8;
/** So does a link whose label and target are both longer than this, as each word would repeat the target. */
const MAX_REPEATED_LENGTH = 500;

function spanOf(text: string, { kind, start, end, contentStart, contentEnd }: Inline): Span {
  // The spaces that keep a backtick in the code apart from the marks are a part of the marks.
  const content = kind === "code" ? text.slice(contentStart, contentEnd) : "";
  const isPadded = content.startsWith(" ") && content.endsWith(" ") && /[^ ]/.test(content);
  const padding = isPadded ? 1 : 0;
  return { start, end, open: text.slice(start, contentStart + padding), close: text.slice(contentEnd - padding, end) };
}

/** The spans among a text's inlines, ordered by start with the outer one first. */
export function spansOf(text: string, inlines: readonly Inline[]): Span[] {
  const spans: Span[] = [];
  const around: Inline[] = [];
  for (const inline of inlines) {
    if (inline.isShadowed || !(inline.kind === "code" || holdsInlines(inline))) continue;
    while (around.length > 0 && around.at(-1)!.end <= inline.start) around.pop();
    const repeated = Math.min(inline.contentEnd - inline.contentStart, inline.end - inline.contentEnd);
    if (around.length >= MAX_DEPTH || repeated > MAX_REPEATED_LENGTH) continue;
    around.push(inline);
    spans.push(spanOf(text, inline));
  }
  return spans;
}

type Marks = Pick<Span, "open" | "close">;

/** The marks of the outermost span at one end of a line, then those of the two outermost, and so on. */
function marksAt(edge: "start" | "end", line: string, document: Document): Marks[] {
  const found: Marks[] = [];
  let open = "";
  let close = "";
  for (const span of spansOf(line, parseInlines(line, document, "text"))) {
    if (edge === "start" ? span.start !== open.length : span.end !== line.length - close.length) continue;
    // `***x***` is read with the emphasis outside, but may continue a span that had it inside.
    if (/^(?:\*\*|__)$/.test(span.open) && open.endsWith(span.open[0]!)) {
      found.push({ open: open.slice(0, -1) + span.open, close: span.close + close.slice(1) });
    }
    open += span.open;
    close = span.close + close;
    found.push({ open, close });
  }
  return found;
}

/** How two lines of a cell are put together again: the lengths of the marks to take off each, and what goes between. */
interface Seam {
  readonly closing: number;
  readonly opening: number;
  readonly gap: string;
}

/** Finds the spans that one line closes and the next reopens, and whether a space stood between the two. */
export function seamBetween(above: string, below: string, document: Document): Seam {
  const reopened = /^[\p{L}\p{N}]/u.test(below) ? [] : marksAt("start", below, document);
  const closed = reopened.length === 0 ? [] : marksAt("end", above, document);
  const shared = closed.findLast((a) => reopened.some((b) => a.open === b.open && a.close === b.close));
  const [closing, opening] = [shared?.close.length ?? 0, shared?.open.length ?? 0];
  const end = above.length - closing;
  const isUnspaced = mayBreakWideText(above.slice(0, end) + below.slice(opening), end);
  return { closing, opening, gap: isUnspaced ? "" : " " };
}

/** A cell's lines as one, with the spans that were split made whole. */
export function joinLines(lines: readonly string[], document: Document): string {
  const seams = lines.slice(1).map((line, index) => seamBetween(lines[index]!, line, document));
  return lines
    .map((line, index) => {
      const [before, after] = [seams[index - 1], seams[index]];
      return line.slice(before?.opening, line.length - (after?.closing ?? 0)) + (after?.gap ?? "");
    })
    .join("");
}
