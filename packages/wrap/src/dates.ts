import { matchEnd } from "@mdfix/core/internal";

const MONTH =
  "(?:Jan(?:uary?)?|Feb(?:ruary?)?|Mar(?:ch)?|Apr(?:il)?|May|Jun[ei]?|Jul[yi]?|Aug(?:ust)?|" +
  "Sep(?:t(?:ember)?)?|O[ck]t(?:ober)?|Nov(?:ember)?|De[cz](?:ember)?|März|Mai|" +
  "janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre|" +
  "enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre)\\.?";
const DAY = "\\d{1,2}(?:st|nd|rd|th|er|\\.)?";

/** `25th December 2025`, `4th of July, 2008`, `July 4, 2008`, `3 de mayo de 2020` */
const DATE = new RegExp(`\\b(?:${DAY} (?:of |de )?${MONTH},? (?:de )?|${MONTH} ${DAY},? )\\d{4}\\b`, "g");
/** Each space of a date stands next to a number, `of` or `de`, and a year follows within a few words. */
const MAY_BE_IN_DATE = /(?:(?= \d| de )|(?<=\d\S{0,2}| of| de)).{0,22} \d{4}/y;
const MAX_DATE_LENGTH = 28;

/** Whether the space at `offset` is inside a written-out date. */
export function isInsideDate(text: string, offset: number): boolean {
  if (matchEnd(MAY_BE_IN_DATE, text, offset) < 0) return false;
  const from = Math.max(0, offset - MAX_DATE_LENGTH);
  for (const { index, 0: date } of text.slice(from, offset + MAX_DATE_LENGTH).matchAll(DATE)) {
    if (from + index < offset && offset < from + index + date.length) return true;
  }
  return false;
}
