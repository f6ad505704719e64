import { displayWidth } from "@mdfix/core";
import { columnProportionsOf, delimiterCellsOf, PANDOC_COLUMNS, type Table } from "@mdfix/core/internal";
import { columnWidths, renderRows, renderTable, type Row, type TableStyle } from "../render";

/** Dashes in proportion may make a table this much wider than its text needs. */
const MAX_STRETCH = 1.25;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function isLong(table: string): boolean {
  return table
    .split("\n")
    .some((line, index) => displayWidth(index === 1 ? line.replaceAll(" ", "") : line) > PANDOC_COLUMNS);
}

/** The dashes set the column widths, so their proportions stay, and so does a line long enough for them to count. */
function renderInProportion(
  table: Table,
  rows: readonly Row[],
  proportions: readonly number[],
  style: TableStyle,
): string | undefined {
  const { alignments } = table;
  const needed = columnWidths(rows, alignments.length);
  if (!needed) return undefined;
  const leastScale = Math.ceil((PANDOC_COLUMNS - 3 * alignments.length) / sum(proportions));
  const scale = needed.reduce(
    (most, width, column) => Math.max(most, Math.ceil(width / proportions[column]!)),
    leastScale,
  );
  const scaled = proportions.map((proportion) => proportion * scale);
  const inProportion = renderRows(rows, alignments, style, scaled);
  if (style !== "compact" && (scale === leastScale || sum(scaled) <= sum(needed) * MAX_STRETCH)) return inProportion;

  // Spaces after the dashes line the borders up without counting as width.
  const dashes = delimiterCellsOf(table);
  const widths =
    style === "compact" ? undefined : needed.map((width, column) => Math.max(width, dashes[column]!.length));
  const padded = renderRows(rows, alignments, style, widths, dashes);
  return isLong(padded) ? padded : style === "compact" ? undefined : inProportion;
}

/** Writes a pipe table so that Pandoc gives its columns the widths that they had, or returns nothing. */
export function renderPandocPipeTable(table: Table, rows: readonly Row[], style: TableStyle): string | undefined {
  const proportions = columnProportionsOf(table);
  if (proportions) return renderInProportion(table, rows, proportions, style);
  return [style, "compact" as const]
    .map((each) => renderTable(rows, table.alignments, each))
    .find((text) => !isLong(text));
}
