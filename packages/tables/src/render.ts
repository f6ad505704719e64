import { displayWidth } from "@mdfix/core";
import type { Alignment } from "@mdfix/core/internal";

/**
 * How cells are padded.
 *
 * - `aligned`: to the column's width, with the text placed as the column is aligned.
 * - `padded`: to the column's width, with the text on the left.
 * - `compact`: with one space on each side.
 */
export type TableStyle = "aligned" | "padded" | "compact";

/** A row's cells, or a line that stands between rows as it is. */
export type Row = readonly string[] | string;

const MIN_WIDTH = 3;

/** Padding may make a table this many times as large. One huge cell above many rows would make it far more. */
const MAX_GROWTH = 10;
const ALWAYS_PADDED_SIZE = 100_000;

/** `---`, `:--`, `:-:` or `--:`, as wide as the column. */
export function delimiterCell(alignment: Alignment, width: number): string {
  const left = alignment === "left" || alignment === "center" ? ":" : "";
  const right = alignment === "right" || alignment === "center" ? ":" : "";
  return left.padEnd(width - right.length, "-") + right;
}

/** The text with spaces around it, up to a display width. */
export function pad(text: string, width: number, alignment: Alignment): string {
  const spare = Math.max(0, width - displayWidth(text));
  const before = alignment === "right" ? spare : alignment === "center" ? spare >> 1 : 0;
  return " ".repeat(before) + text + " ".repeat(spare - before);
}

/** The width of each column, or nothing if padding to these would blow the table up. */
export function columnWidths(rows: readonly Row[], columns: number, least?: readonly number[]): number[] | undefined {
  const widths = new Array<number>(columns).fill(MIN_WIDTH);
  least?.forEach((width, column) => (widths[column] = Math.max(width, MIN_WIDTH)));
  let size = 0;
  for (const row of rows) {
    if (typeof row === "string") continue;
    row.forEach((cell, column) => {
      const width = displayWidth(cell);
      widths[column] = Math.max(widths[column]!, width);
      size += width + MIN_WIDTH;
    });
  }
  const paddedSize = rows.length * widths.reduce((sum, width) => sum + width + MIN_WIDTH, 0);
  return paddedSize > Math.max(ALWAYS_PADDED_SIZE, size * MAX_GROWTH) ? undefined : widths;
}

function joinCells(cells: readonly string[]): string {
  return `|${cells.map((cell) => (cell ? ` ${cell} ` : " ")).join("|")}|`;
}

/** Writes a pipe table with its cells padded to the given widths, if any. */
export function renderRows(
  rows: readonly Row[],
  alignments: readonly Alignment[],
  style: TableStyle,
  widths: readonly number[] | undefined,
  dashes: readonly string[] = alignments.map((alignment, column) =>
    delimiterCell(alignment, widths?.[column] ?? MIN_WIDTH),
  ),
): string {
  const padded = (row: readonly string[], isAligned: boolean): string[] =>
    alignments.map((alignment, column) =>
      pad(row[column] ?? "", widths?.[column] ?? 0, isAligned ? alignment : undefined),
    );
  const lines = rows.map((row) => (typeof row === "string" ? row : joinCells(padded(row, style === "aligned"))));
  lines.splice(1, 0, joinCells(padded(dashes, false)));
  return lines.join("\n");
}

/** Writes a pipe table. The first row is the header, and no row has more cells than there are alignments. */
export function renderTable(
  rows: readonly Row[],
  alignments: readonly Alignment[],
  style: TableStyle,
  leastWidths?: readonly number[],
): string {
  const widths = columnWidths(rows, alignments.length, leastWidths?.slice(0, alignments.length));
  if (widths) return renderRows(rows, alignments, style, style === "compact" ? undefined : widths);
  // Even empty cells would blow this table up, so short rows stay short.
  const body = rows.slice(1).map((row) => (typeof row === "string" ? row : joinCells(row)));
  return renderRows([rows[0]!, ...body], alignments, style, undefined);
}
