import { displayWidth } from "@mdfix/core";
import { CODE_INDENT, type TextTable } from "@mdfix/core/internal";
import { cellsOf, type Column, readingOf, type TableCells, type TableLine } from "./table-cells";
import { pad } from "../render";

const COLUMN_GAP = 2;
/** Pandoc tells a column's alignment from the room beside its header. */
const ALIGNMENT_ROOM = 2;
const MIN_DASHES = 3;

/** A line with each cell placed in its column. */
export function lineOf(cells: readonly string[], columns: readonly Column[]): string {
  let line = "";
  columns.forEach(({ start, width, alignment }, column) => {
    line +=
      " ".repeat(Math.max(0, start - displayWidth(line))) + pad(cells[column]!.trim(), width, alignment).trimEnd();
  });
  return line.trimEnd();
}

/** A simple table's widths mean nothing, so its columns can fit their text. */
function renderSimple({ columns, lines }: TableCells): string[] {
  const sample = lines.find(({ role }) => role !== "border")!;
  let start = columns[0]!.start;
  const fitted = columns.map(({ alignment }, column) => {
    const widest = lines.reduce((most, { cells }) => Math.max(most, displayWidth(cells[column]?.trim() ?? "")), 0);
    // Without an alignment, the header must be as wide as the dashes.
    const sampleWidth = displayWidth(sample.cells[column]!.trim());
    const width = alignment
      ? Math.max(widest, sampleWidth + ALIGNMENT_ROOM)
      : sampleWidth || Math.max(widest, MIN_DASHES);
    const placed = { start, width, alignment };
    start += Math.max(width, widest) + COLUMN_GAP;
    return placed;
  });
  const dashes = fitted.map(({ width }) => "-".repeat(width));
  return lines.map(({ role, cells }) => lineOf(role === "border" ? dashes : cells, fitted));
}

/** The borders set the widths and the header the alignments, so only the body's text moves. */
function renderMultiline({ columns, lines }: TableCells): string[] {
  const hasHeader = lines.some(({ role }) => role === "header");
  const fits = ({ cells }: TableLine): boolean =>
    columns.every(({ width }, column) => displayWidth(cells[column]!.trim()) <= width || column === columns.length - 1);
  return lines.map((line, index) =>
    line.role === "body" && (hasHeader || index > 1) && fits(line) ? lineOf(line.cells, columns) : line.text,
  );
}

/** A cell's lines with one space before them, if that fits. Their indentation among themselves may be markup. */
function paddedCell(lines: readonly string[], width: number): readonly string[] {
  const filled = lines.filter((line) => line.trim() !== "");
  const indent = filled.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  const isMovable = indent === 0 || (filled.length === 1 && indent <= CODE_INDENT);
  const moved = lines.map((line) => ` ${line.slice(indent)}`.trimEnd());
  return isMovable && moved.every((line) => displayWidth(line) <= width)
    ? moved.map((line) => pad(line, width, "left"))
    : lines;
}

/** The borders set the widths, so only the text between them moves. */
function renderGrid({ columns, lines }: TableCells): string[] {
  const output: string[] = [];
  const indent = " ".repeat(columns[0]!.start - 1);
  let row: TableLine[] = [];
  for (const line of lines) {
    if (line.role !== "border") {
      row.push(line);
      continue;
    }
    const cells = columns.map(({ width }, column) =>
      paddedCell(
        row.map((each) => each.cells[column]!),
        width,
      ),
    );
    row.forEach((_, index) => output.push(`${indent}|${cells.map((cell) => cell[index]!).join("|")}|`));
    output.push(line.text);
    row = [];
  }
  return output;
}

/** Aligns a simple, multiline or grid table. One with spans, or with text across a column's edge, stays. */
export function formatTextTable(table: TextTable): void {
  const cells = cellsOf(table);
  // A lone run of dashes is a rule, an underline or the start of YAML as soon as its length or place changes.
  if (!cells || (table.form !== "grid" && cells.columns.length === 1)) return;
  const lines = { simple: renderSimple, multiline: renderMultiline, grid: renderGrid }[table.form](cells);
  const indent = lines[0]!.length - lines[0]!.trimStart().length;
  // A header that moves to the right could fall into the list above it, or change an item's indentation.
  const mayMove = table.previous
    ? !("children" in table.previous) || table.previous.kind === "div"
    : table.parent?.kind === "document";
  if (indent !== table.indent && !mayMove) return;
  table.isDedented = true;
  table.readCells = readingOf;
  table.replacement = lines.join("\n");
}
