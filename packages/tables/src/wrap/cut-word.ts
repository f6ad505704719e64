// What becomes of a word that is wider than its column.
import { displayWidth } from "@mdfix/core";
import type { Measure } from "./fill-cell";
import { graphemesOf } from "./graphemes";
import type { Span } from "./spans";
import { lineOf, type Part, type Word } from "./words";

const openingOf = (span: Span): Part => ({ text: span.open, span });
const closingOf = (span: Span): Part => ({ text: span.close, span });
const marksOf = (spans: readonly Span[]): Part[] => spans.flatMap((span) => [openingOf(span), closingOf(span)]);
const isLink = ({ close }: Span): boolean => close.startsWith("]");

/** Each stretch of a word's text, with the spans around it, the outer one first. */
function stretchesOf(word: Word): { text: string; spans: Span[] }[] {
  const open: Span[] = [];
  return lineOf([word]).flatMap(({ text, span }) => {
    if (!span) return text === "" ? [] : { text, spans: [...open] };
    if (open.at(-1) === span) open.pop();
    else open.push(span);
    return [];
  });
}

/** A backslash at the end of a piece would escape the closing mark. */
function unitsOf(text: string, room: number): string[] {
  const units: string[] = [];
  for (const grapheme of graphemesOf(text)) {
    if (units.at(-1) === "\\" && displayWidth(grapheme) < room) units[units.length - 1] += grapheme;
    else units.push(grapheme);
  }
  return units;
}

/**
 * The spans that a column cannot afford. A link needs room for one character. Other marks, which say less, go once
 * they take more room than they leave.
 */
export function unaffordableSpans(words: readonly Word[], width: number, measure: Measure): Set<Span> {
  const dropped = new Set<Span>();
  const costOf = (spans: readonly Span[]): number => measure(marksOf(spans));
  for (const word of words) {
    if (measure(lineOf([word])) <= width) continue;
    for (const { text, spans } of stretchesOf(word)) {
      const least = graphemesOf(text).reduce((most, grapheme) => Math.max(most, displayWidth(grapheme)), 1);
      const kept: Span[] = [];
      for (const span of [...spans.filter(isLink), ...spans.filter((each) => !isLink(each))]) {
        if (dropped.has(span)) continue;
        const all = [...kept, span];
        const room = width - costOf(all);
        if (room >= Math.max(least, costOf(all.filter((each) => !isLink(each))))) kept.push(span);
        else dropped.add(span);
      }
    }
  }
  return dropped;
}

/** Cuts a word between graphemes into pieces that fit, each with the marks of the spans around it. */
export function cutWord(word: Word, width: number, measure: Measure): Word[] {
  if (measure(lineOf([word])) <= width) return [word];
  const pieces: (Word & { parts: Part[] })[] = [];
  let piece: Omit<Word, "closing"> & { parts: Part[] } = { ...word, parts: [] };
  let open = word.reopening.map(({ span }) => span!);
  let used = measure(word.reopening);
  let isEmpty = true;

  /** The marks that lead from the open spans to these. */
  const marksTo = (spans: readonly Span[]): [closing: Part[], opening: Part[]] => [
    open
      .filter((span) => !spans.includes(span))
      .map(closingOf)
      .reverse(),
    spans.filter((span) => !open.includes(span)).map(openingOf),
  ];
  for (const { text, spans } of stretchesOf(word)) {
    const closingWidth = measure(spans.map(closingOf));
    for (const unit of unitsOf(text, width - measure(marksOf(spans)))) {
      const [closing, opening] = marksTo(spans);
      for (const part of closing) piece.parts.push(part);
      used += measure(closing);
      if (!isEmpty && used + measure(opening) + displayWidth(unit) + closingWidth > width) {
        const lasting = open.filter((span) => spans.includes(span));
        pieces.push({ ...piece, closing: lasting.map(closingOf).reverse() });
        piece = { gap: "", parts: [], reopening: lasting.map(openingOf) };
        used = measure(piece.reopening);
      }
      for (const part of [...opening, { text: unit }]) piece.parts.push(part);
      used += measure(opening) + displayWidth(unit);
      [open, isEmpty] = [spans, false];
    }
  }
  for (const part of marksTo(word.closing.map(({ span }) => span!))[0]) piece.parts.push(part);
  return [...pieces, { ...piece, closing: word.closing }];
}
