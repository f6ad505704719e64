import { PIPE } from "../../text/characters";
import { displayWidth, expandTabsIn } from "../../text/width";
import type { Table } from "../../tree/blocks";

/** Pandoc's default for `--columns`. A pipe table with a longer line takes its column widths from its dashes. */
export const PANDOC_COLUMNS = 72;

/** The cells of a table's delimiter row, such as `:---`. */
export function delimiterCellsOf({ lines }: Table): string[] {
  return lines[1]!.text.match(/[-:]+/g)!;
}

/** The proportions that Pandoc gives the columns, in lowest terms, or nothing if it leaves them to the content. */
export function columnProportionsOf(table: Table): number[] | undefined {
  const lengths = delimiterCellsOf(table).map(({ length }) => length);
  const borders = lengths.length + 1;
  const isLong =
    lengths.reduce((sum, length) => sum + length, borders) > PANDOC_COLUMNS ||
    table.rows.some(({ line, cells }) => {
      const isClosed = cells.length > 0 && cells.at(-1)!.end < line.start + line.text.length;
      const text = isClosed ? line.text : line.source.slice(line.start, line.end);
      const written = cells.length - 1 + Number(line.first === PIPE) + Number(isClosed);
      return displayWidth(expandTabsIn(text, 4, line.column + line.indent)) - written + borders > PANDOC_COLUMNS;
    });
  if (!isLong) return undefined;
  const divisor = lengths.reduce(function gcd(a: number, b: number): number {
    return b === 0 ? a : gcd(b, a % b);
  });
  return lengths.map((length) => length / divisor);
}
