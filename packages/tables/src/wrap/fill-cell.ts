import { displayWidth } from "@mdfix/core";
import { cutWord, unaffordableSpans } from "./cut-word";
import { breakToWidth } from "./graphemes";
import { lineOf, type Part, phrasesOf, textOfParts, type Word } from "./words";

/** The columns that some parts take. */
export type Measure = (parts: readonly Part[]) => number;

/** With the marks of spans, as a text editor shows them. */
export const writtenWidth: Measure = (parts) => parts.reduce((sum, { text }) => sum + displayWidth(text), 0);
/** Without the marks of spans, as a viewer shows them. */
export const visibleWidth: Measure = (parts) => writtenWidth(parts.filter(({ span }) => !span));

const ELLIPSIS = "…";

/** Makes each word fit: without the marks that the column cannot afford, and in pieces. */
function narrow(words: readonly Word[], width: number, measure: Measure): Word[] {
  const dropped = unaffordableSpans(words, width, measure);
  const keep = (parts: readonly Part[]): Part[] => parts.filter(({ span }) => !span || !dropped.has(span));
  return words.flatMap((word) => {
    const kept = { ...word, parts: keep(word.parts), reopening: keep(word.reopening), closing: keep(word.closing) };
    return cutWord(kept, width, measure);
  });
}

/** Puts as many words on each line as fit, and keeps a phrase together if one line can hold it. */
function fill(words: readonly Word[], width: number, measure: Measure): Word[][] {
  const units = phrasesOf(words).flatMap((phrase) =>
    measure(lineOf(phrase)) <= width ? [phrase] : phrase.map((word) => [word]),
  );
  const lines: Word[][] = [];
  let used = Infinity;
  for (const unit of units) {
    const [reopening, closing] = [measure(unit[0]!.reopening), measure(unit.at(-1)!.closing)];
    const own = measure(lineOf(unit)) - reopening - closing;
    used += unit[0]!.gap.length + own;
    if (used + closing > width) {
      lines.push([]);
      used = reopening + own;
    }
    for (const word of unit) lines.at(-1)!.push(word);
  }
  return lines;
}

/** Ends a line with an ellipsis, giving up as much of it as that needs. */
function withEllipsis(words: readonly Word[], width: number, measure: Measure): Part[] {
  const [line] = fill(words, width - 1, measure);
  const parts = lineOf(line!);
  if (measure(parts) < width) return [...parts, { text: ELLIPSIS }];
  const [start = ""] = breakToWidth(textOfParts(parts.filter(({ span }) => !span)), width - 1);
  return [{ text: displayWidth(start) < width ? start + ELLIPSIS : ELLIPSIS }];
}

/** A cell in a column of some width. */
export interface FilledCell {
  readonly lines: readonly (readonly Part[])[];
  /** Whether the column was too narrow for unwrapping to give the text back, even if it is not cut. */
  readonly isLossy: boolean;
}

/** Breaks a cell into at most `maxHeight` lines of at most `width` columns. */
export function fillCell(words: readonly Word[], width: number, maxHeight: number, measure: Measure): FilledCell {
  const fits = words.every((word) => measure(lineOf([word])) <= width);
  const fitting = fits ? words : narrow(words, width, measure);
  const filled = fill(fitting, width, measure);
  const lines = filled.slice(0, maxHeight).map(lineOf);
  if (filled.length > maxHeight) lines[maxHeight - 1] = withEllipsis(filled[maxHeight - 1]!, width, measure);
  return { lines, isLossy: !fits || filled.some(([first]) => first!.glue === "fidelity") };
}
