import type { Content } from "@mdfix/core";
import { Ranges, type Span } from "@mdfix/core/internal";
import { plainSpans } from "./plain-text";

/** A number in the text that may point to a note. The span is what a footnote reference replaces. */
export interface Citation extends Span {
  readonly number: number;
}

/** `tip.1`, `tip.”1`, `**Tip.**1`, and `types 7:` with the space before its number. */
const CANDIDATE = /(?<=[.!?;]["'”’)*_]{0,4})[1-9]\d{0,2}(?=[*_]{0,3}(?:\s|$))|[ \n][1-9]\d{0,2}(?=:[*_]{0,3}(?:\s|$))/g;
/** How far to look back from a number. Without a bound, a text of many numbers and no spaces is quadratic. */
const CONTEXT_LENGTH = 40;

/** `3.5`, `1.x.2`, `v2-beta.1`, `0..1`, ` .5`, `A.1` */
const NUMBER_OR_VERSION = /(?:\d|\d\.[\w.+-]+|\bv\d[\w.+-]*|^|[\s.]|(?:^|[\s(])\p{L})\.$/u;
const ABBREVIATION = /\b(?:alpha|art|beta|ch|chap|eq|ex|fig|no|nr|pp|pt|rc|ref|rev|sec|sect|tab|ver|vol)\.$/i;
/** Words after which a number counts or names something: `see step 2:`, `a depth of 3:`. */
const TAKES_NUMBER = `about alternative and appendix approach are article at attempt by case chapter column day
example exercise figure from idea in is issue item level line listing method number of option or over page part phase
point problem project proposal question rfc round row rule scenario section solution stage step table task than these
tier to under version week`;
/** `Lemma 2:` as the first words of a sentence is a label, whatever the word. */
const OPENING_WORD = /(?:^|[.!?:]\s+)[*_]*\p{Lu}\p{L}*$/u;
const ENDS_IN_WORD = /[\p{L})\]`*_"'”’]$/u;

function takesNumber(before: string): boolean {
  const word = /\p{L}*$/u.exec(before)![0].toLowerCase();
  return TAKES_NUMBER.split(/\s/).includes(word) || OPENING_WORD.test(before);
}

function canCite(before: string, isBeforeColon: boolean): boolean {
  if (isBeforeColon) return ENDS_IN_WORD.test(before) && !takesNumber(before);
  return !NUMBER_OR_VERSION.test(before) && !ABBREVIATION.test(before);
}

function parenthesized(text: string, spans: readonly Span[]): Ranges {
  const pairs: [number, number][] = [];
  const open: number[] = [];
  for (const { start, end } of spans) {
    for (let offset = start; offset < end; offset++) {
      if (text[offset] === "(") open.push(offset);
      else if (text[offset] === ")" && open.length > 0) pairs.push([open.pop()!, offset]);
    }
  }
  return Ranges.of(pairs);
}

/** The bare numbers that stand where a footnote's mark would, in order. */
export function bareCitations(content: Content): Citation[] {
  const { text } = content;
  const candidates = [...text.matchAll(CANDIDATE)];
  if (candidates.length === 0) return [];
  const spans = plainSpans(content);
  const plain = Ranges.of(spans.map(({ start, end }) => [start, end]));
  const inParentheses = parenthesized(text, spans);

  return candidates.flatMap(({ 0: written, index: start }) => {
    const end = start + written.length;
    const isBeforeColon = text[end] === ":";
    // The `;` of an entity and an escaped `.` are no punctuation of the sentence.
    const isPlain = plain.has(end - 1) && plain.has(isBeforeColon ? start : start - 1) && !inParentheses.has(start);
    const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
    return isPlain && canCite(before, isBeforeColon) ? [{ start, end, number: Number(written) }] : [];
  });
}
