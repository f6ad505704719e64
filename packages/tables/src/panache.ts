// How to tell a table that Panache has laid out.
import { displayWidth } from "@mdfix/core";
import { type Table, type TextTable, writtenText } from "@mdfix/core/internal";
import { cellsOf } from "./pandoc/table-cells";
import { lineOf } from "./pandoc/text-table";
import { columnWidths, renderRows, type Row } from "./render";

/** Its columns fit their text whatever that does to Pandoc's widths, and its header is always on the left. */
export function isPanachePipeTable({ alignments, lines }: Table, rows: readonly Row[]): boolean {
  const widths = columnWidths(rows, alignments.length);
  if (!widths) return false;
  const [header] = renderRows(rows.slice(0, 1), alignments, "padded", widths).split("\n");
  const aligned = renderRows(rows, alignments, "aligned", widths).split("\n");
  return lines.every(({ text }, index) => text === aligned[index] || (index === 0 && text === header));
}

/** In a simple table, each run of dashes is the widest cell plus two, with one space between the runs. */
export function isPanacheTextTable(table: TextTable): boolean {
  // Panache places the text of a grid by the colons in its border, where we put it on the left.
  if (table.form === "grid") return table.lines.some(({ text }) => /^\+[-=:+]*:[-=:+]*$/.test(text));
  const cells = table.form === "simple" ? cellsOf(table) : undefined;
  if (!cells) return false;
  const { columns, lines } = cells;
  const isFitted = columns.every(({ start, width }, column) => {
    const widest = lines.reduce((most, line) => Math.max(most, displayWidth(line.cells[column]?.trim() ?? "")), 0);
    return width === widest + 2 && (columns[column + 1]?.start ?? start + width + 1) === start + width + 1;
  });
  const placed = lines.map((line) => (line.role === "border" ? line.text : lineOf(line.cells, columns)));
  return isFitted && placed.join("\n") === writtenText(table);
}
