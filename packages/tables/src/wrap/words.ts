import type { Content } from "@mdfix/core";
import { mayBreakWideText, Ranges } from "@mdfix/core/internal";
import { seamBetween, type Span, spansOf } from "./spans";

/** A piece of a word: text, or one of the two marks of a span. */
export interface Part {
  readonly text: string;
  readonly span?: Span;
}

/** What stands between two places where a cell's line may end. */
export interface Word {
  /** The white space before it, which goes if it starts a line. */
  readonly gap: string;
  readonly parts: readonly Part[];
  /** The marks that a line needs in front if it starts with this word, and behind if it ends with it. */
  readonly reopening: readonly Part[];
  readonly closing: readonly Part[];
  /** Why a line should end before it only as a last resort: that is hard to read, or unwrapping cannot undo it. */
  readonly glue?: "legibility" | "fidelity";
}

/** The parts as they are written, marks included. */
export const textOfParts = (parts: readonly Part[]): string => parts.map(({ text }) => text).join("");

/** The parts of a line that holds these words. */
export function lineOf(words: readonly Word[]): Part[] {
  const inner = words.flatMap(({ gap, parts }, index) => (index > 0 ? [{ text: gap }, ...parts] : parts));
  return [...words[0]!.reopening, ...inner, ...words.at(-1)!.closing];
}

/** Cuts a cell at its spaces and between Chinese or Japanese characters, but never in or next to a span's mark. */
function split({ text, inlines }: Content): Word[] {
  const spans = spansOf(text, inlines);
  // Math, tags and labels are hard to read in halves.
  const units = Ranges.of(
    inlines.filter(({ kind, isOverlay }) => isOverlay || kind === "html").map(({ start, end }) => [start + 1, end]),
  );
  const words: Word[] = [];
  const open: Span[] = [];
  let word: Omit<Word, "closing"> & { parts: Part[] } = { gap: "", parts: [], reopening: [] };
  let textStart = 0;
  let nextSpan = 0;

  const addText = (end: number): void => void word.parts.push({ text: text.slice(textStart, end) });
  const addMark = (start: number, span: Span, mark: string): number => {
    addText(start);
    word.parts.push({ text: mark, span });
    return (textStart = start + mark.length);
  };
  const endWord = (end: number, nextStart: number): void => {
    addText(end);
    words.push({ ...word, closing: open.map((span) => ({ text: span.close, span })).reverse() });
    const reopening = open.map((span) => ({ text: span.open, span }));
    word = { gap: text.slice(end, nextStart), parts: [], reopening, glue: units.has(end) ? "legibility" : undefined };
    textStart = nextStart;
  };

  for (let offset = 0; offset < text.length;) {
    const inner = open.at(-1);
    const contentEnd = inner ? inner.end - inner.close.length : text.length;
    const span = spans[nextSpan];
    if (inner && offset >= contentEnd) {
      offset = addMark(offset, open.pop()!, inner.close);
    } else if (span?.start === offset) {
      open.push(span);
      nextSpan++;
      offset = addMark(offset, span, span.open);
    } else {
      let end = offset;
      while (end < contentEnd && (text[end] === " " || text[end] === "\t")) end++;
      const isAtEdge = end === contentEnd || (inner !== undefined && offset === inner.start + inner.open.length);
      if (!isAtEdge && (end > offset || mayBreakWideText(text, offset))) endWord(offset, end);
      offset = Math.max(end, offset + 1);
    }
  }
  endWord(text.length, text.length);
  return words;
}

/** Whether unwrapping would undo a break between two words. It would not after `` `a` `` before `` `b` ``. */
function isUndone(before: Word, after: Word, { document }: Content): boolean {
  const isInCode = after.reopening.at(-1)?.text.startsWith("`");
  const { closing, opening, gap } = seamBetween(textOfParts(lineOf([before])), textOfParts(lineOf([after])), document);
  return (
    closing === textOfParts(before.closing).length &&
    opening === textOfParts(after.reopening).length &&
    gap === (isInCode ? after.gap : after.gap && " ")
  );
}

/** The words of a cell. An empty cell has one empty word. */
export function wordsOf(cell: Content): Word[] {
  return split(cell).map((word, index, words) =>
    index === 0 || isUndone(words[index - 1]!, word, cell) ? word : { ...word, glue: "fidelity" },
  );
}

/** The runs of words that are glued together. */
export function phrasesOf(words: readonly Word[]): Word[][] {
  const phrases: Word[][] = [];
  for (const word of words) {
    if (word.glue && phrases.length > 0) phrases.at(-1)!.push(word);
    else phrases.push([word]);
  }
  return phrases;
}
