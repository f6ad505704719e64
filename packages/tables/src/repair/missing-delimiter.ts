import { type Block, displayWidth } from "@mdfix/core";
import { Ranges } from "@mdfix/core/internal";
import { barePipes, hasOuterPipes, splitCells } from "../cells";
import { pad } from "../render";

/** Padding may make the rows this many times as long. One huge cell above many rows would make them far longer. */
const MAX_GROWTH = 10;

/** The cells of a paragraph that is rows of one length, with outer pipes and no delimiter row: a table in the making. */
export function rowsWithoutDelimiter(block: Block): string[][] | undefined {
  if (block.kind !== "paragraph" || block.lines.length < 2 || !block.lines.every(({ text }) => hasOuterPipes(text)))
    return undefined;
  const { text, inlines } = block.content;
  const spans = Ranges.of(inlines.map(({ start, end }) => [start, end]));
  if (barePipes(text).some((pipe) => spans.has(pipe))) return undefined;
  const rows = block.lines.map((line) => splitCells(line.text));
  const isRow = (cells: string[]): boolean =>
    cells.length === rows[0]!.length && !cells.some((cell) => /^:?-{3,}:?$/.test(cell));
  return rows[0]!.length > 1 && rows.every(isRow) ? rows : undefined;
}

/** The rows with their borders in line, and still without a delimiter row. */
export function padRows(rows: readonly string[][]): string | undefined {
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, displayWidth(row[column]!)), 0));
  const size = rows.flat().reduce((sum, cell) => sum + cell.length + 3, 0);
  if (rows.length * widths.reduce((sum, width) => sum + width + 3, 0) > size * MAX_GROWTH) return undefined;
  return rows
    .map((row) => `| ${row.map((cell, column) => pad(cell, widths[column]!, "left")).join(" | ")} |`)
    .join("\n");
}
