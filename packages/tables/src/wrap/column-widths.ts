import { displayWidth } from "@mdfix/core";
import { type Measure, visibleWidth } from "./fill-cell";
import { graphemesOf } from "./graphemes";
import { lineOf, phrasesOf, textOfParts, type Word } from "./words";

/** The widths at which a column can hold, on one line, its widest piece of each kind. They do not go down. */
export interface Needs {
  readonly character: number;
  readonly bareWord: number;
  readonly word: number;
  readonly phrase: number;
  readonly cell: number;
}

const largest = (numbers: readonly number[]): number => numbers.reduce((most, number) => Math.max(most, number), 1);
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The columns that are no cell's: `| ` before each cell, ` ` after it, and the last `|`. */
export const frameWidth = (columns: number): number => 3 * columns + 1;

/** Measures the cells of one column. */
export function needsOf(cells: readonly (readonly Word[])[], measure: Measure): Needs {
  const words = cells.flat();
  const bareTexts = words.map(({ parts }) => textOfParts(parts.filter(({ span }) => !span)));
  const widest = (lines: readonly (readonly Word[])[]): number => largest(lines.map((line) => measure(lineOf(line))));
  return {
    character: largest(graphemesOf(bareTexts.join(" ")).map(displayWidth)),
    bareWord: largest(words.map(({ parts }) => visibleWidth(parts))),
    word: widest(words.map((word) => [word])),
    phrase: widest(cells.flatMap(phrasesOf)),
    cell: widest(cells),
  };
}

/** Gives each column its `least`, and of the rest a share in proportion to what it lacks. */
function shareByNeed(least: readonly number[], most: readonly number[], room: number): number[] {
  const spare = room - sum(least);
  const lacking = sum(most) - sum(least);
  const shares = least.map((width, column) => width + (spare * (most[column]! - width)) / lacking);
  const widths = shares.map(Math.floor);
  const byRemainder = [...shares.keys()].sort((a, b) => (shares[b]! % 1) - (shares[a]! % 1));
  for (const column of byRemainder.slice(0, room - sum(widths))) widths[column]!++;
  return widths;
}

/** Serves the columns that lack least first, so that one long URL does not break the words of all the others. */
function shareEqually(least: readonly number[], most: readonly number[], room: number): number[] {
  const widths = [...least];
  let spare = room - sum(least);
  const lackOf = (column: number): number => most[column]! - least[column]!;
  [...least.keys()]
    .sort((a, b) => lackOf(a) - lackOf(b))
    .forEach((column, served) => {
      const share = Math.min(lackOf(column), Math.floor(spare / (least.length - served)));
      widths[column]! += share;
      spare -= share;
    });
  return widths;
}

/** Divides `room` among the columns, or returns nothing if it cannot hold one character of each. */
export function columnWidths(columns: readonly Needs[], room: number): number[] | undefined {
  const widthsFor = (kind: keyof Needs): number[] => columns.map((needs) => needs[kind]);
  const firstThatFits = (...kinds: (keyof Needs)[]): number[] | undefined =>
    kinds.map(widthsFor).find((widths) => sum(widths) <= room);

  const unbroken = firstThatFits("cell");
  if (unbroken) return unbroken;
  const roomy = firstThatFits("phrase", "word");
  if (roomy) return shareByNeed(roomy, widthsFor("cell"), room);
  const tight = firstThatFits("bareWord", "character");
  return tight && shareEqually(tight, widthsFor("word"), room);
}
