// Which lines of a wrapped pipe table belong to one row.
import { displayWidth } from "@mdfix/core";

/** The cells on one line of a table. */
export type Line = readonly string[];

const isEmpty = (line: Line): boolean => line.every((cell) => cell === "");

/** Whether wrapping could have written one line below the other: each cell goes on from one that was full. */
function continues(above: Line, below: Line, widths: readonly number[]): boolean {
  const overflows = (cell: string, column: number): boolean =>
    Boolean(above[column]) && displayWidth(`${above[column]} ${cell}`) > widths[column]!;
  return !isEmpty(below) && below.every((cell, column) => cell === "" || overflows(cell, column));
}

/** The lines of each row, if spacers stand between the rows just as wrapping puts them. */
function rowsBetweenSpacers(lines: readonly Line[], widths: readonly number[]): Line[][] | undefined {
  const rows: Line[][] = [];
  // A row's first line may be empty too: it is the line after it that is the spacer.
  for (let index = 0; index < lines.length; index++) {
    const row = [lines[index++]!];
    for (; index < lines.length && !isEmpty(lines[index]!); index++) {
      if (!continues(row.at(-1)!, lines[index]!, widths)) return undefined;
      row.push(lines[index]!);
    }
    rows.push(row);
  }
  const isWrapped = lines.some(isEmpty) && rows.some((row) => row.length > 1 || isEmpty(row[0]!));
  return isWrapped ? rows : undefined;
}

function groupLines(lines: readonly Line[], goesOn: (row: readonly Line[], line: Line) => boolean): Line[][] {
  const rows: Line[][] = [];
  for (const line of lines) {
    if (rows.length > 0 && goesOn(rows.at(-1)!, line)) rows.at(-1)!.push(line);
    else rows.push([line]);
  }
  return rows;
}

const firstLetter = (cell: string): string => /[\p{L}\p{N}]/u.exec(cell)?.[0] ?? "";

/** Whether a line is plainly no row of its own: its first cell is empty, or in lower case below one that is not. */
function readsOn([start = ""]: Line, [cell]: Line): boolean {
  return !cell || (/\p{Ll}/u.test(firstLetter(cell)) && /\p{Lu}/u.test(firstLetter(start)));
}

/** Whether not even the first word of any cell would have fitted on the line above. */
function overflowsAtOnce(above: Line, below: Line, widths: readonly number[]): boolean {
  return continues(
    above,
    below.map((cell) => cell.split(" ")[0]!),
    widths,
  );
}

/**
 * Within a row, a column that has run out stays empty, so text in it starts the next row. That alone would also join
 * the rows of any table with full cells, so a line must show that it goes on, unless the whole body is one row.
 */
function rowsWithoutSpacers(lines: readonly Line[], widths: readonly number[]): Line[][] {
  const isOneRow =
    lines.at(-1)?.[0] === "" &&
    lines.every(
      (line, index) => index === 0 || (line[0] ? overflowsAtOnce : continues)(lines[index - 1]!, line, widths),
    );
  if (isOneRow) return [[...lines]];
  return groupLines(lines, (row, line) => continues(row.at(-1)!, line, widths) && readsOn(row[0]!, line));
}

/** The lines of each row of a table's body. `compact` tells that it was wrapped without spacers. */
export function bodyRows(lines: readonly Line[], widths: readonly number[], compact: boolean | undefined): Line[][] {
  const spaced = rowsBetweenSpacers(lines, widths);
  if (spaced) return spaced;
  if (compact) return groupLines(lines, (row, line) => !line[0] && continues(row.at(-1)!, line, widths));
  return lines.some(isEmpty) ? lines.map((line) => [line]) : rowsWithoutSpacers(lines, widths);
}

/** The lines of a wrapped header: the last of `above`, and those that it goes on from. */
export function headerLines(above: readonly (Line | undefined)[], widths: readonly number[]): Line[] {
  const lines: Line[] = [];
  for (const line of above.toReversed()) {
    if (!line || (lines.length > 0 && !continues(line, lines.at(-1)!, widths))) break;
    lines.push(line);
  }
  return lines.reverse();
}
