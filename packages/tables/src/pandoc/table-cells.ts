import { displayWidth } from "@mdfix/core";
import { type Alignment, isDashLine, offsetAtWidth, PANDOC_COLUMNS, type TextTable } from "@mdfix/core/internal";

/** A column of a text table, in display columns from the start of the line. */
export interface Column {
  readonly start: number;
  /** The length of its dashes. */
  readonly width: number;
  readonly alignment: Alignment;
}

/** A line of a text table. */
export interface TableLine {
  readonly text: string;
  readonly role: "border" | "blank" | "header" | "body";
  /** For a header or body line, the text in each column, with its spaces. */
  readonly cells: readonly string[];
}

/** A text table, cut into its columns. */
export interface TableCells {
  readonly columns: readonly Column[];
  readonly lines: readonly TableLine[];
}

/** Cuts a line at display columns. Returns nothing if a cut would go through a wide character. */
function cutAt(text: string, columns: readonly number[]): string[] | undefined {
  const pieces: string[] = [];
  let offset = 0;
  for (const [index, column] of columns.entries()) {
    const width = column - (columns[index - 1] ?? 0);
    const end = offsetAtWidth(text, offset, width);
    pieces.push(text.slice(offset, end));
    if (end < text.length && displayWidth(pieces[index]!) !== width) return undefined;
    offset = end;
  }
  return [...pieces, text.slice(offset)];
}

/** Where a header's text stands above its dashes. Of several lines, the shortest counts. */
function alignmentOf(cells: readonly string[], width: number): Alignment {
  const [shortest] = cells
    .map((cell) => cell.trimEnd())
    .filter(Boolean)
    .sort((a, b) => a.length - b.length);
  if (!shortest) return undefined;
  const hasRoomOnRight = displayWidth(shortest) < width;
  return shortest.startsWith(" ") ? (hasRoomOnRight ? "center" : "right") : hasRoomOnRight ? "left" : undefined;
}

function readDashedCells({ lines }: TextTable, texts: readonly string[]): TableCells | undefined {
  const inner = lines.findIndex((line, index) => index > 0 && index < lines.length - 1 && isDashLine(line));
  const ruler = Math.max(0, inner);
  const dashes = [...texts[ruler]!.matchAll(/-+/g)];
  const tableLines: TableLine[] = [];
  for (const [index, text] of texts.entries()) {
    const line = lines[index]!;
    if (line.isBlank || isDashLine(line)) {
      if (!line.isBlank && index !== 0 && index !== ruler && index !== lines.length - 1) return undefined;
      // The spaces after the last dashes count toward that column's width.
      tableLines.push({
        text: index === ruler ? line.cleanText : text,
        role: line.isBlank ? "blank" : "border",
        cells: [],
      });
      continue;
    }
    const [outside, ...cells] = cutAt(
      text,
      dashes.map(({ index }) => index),
    ) ?? ["cut"];
    const splitsWord = cells.some((cell, column) => /\S$/.test(cell) && /^\S/.test(cells[column + 1] ?? ""));
    if (outside!.trim() !== "" || splitsWord) return undefined;
    tableLines.push({ text, role: index < ruler ? "header" : "body", cells });
  }
  const sample = ruler > 0 ? tableLines.filter(({ role }) => role === "header") : [tableLines[1]!];
  const columns = dashes.map(({ index: start, 0: { length: width } }, column) => {
    return {
      start,
      width,
      alignment: alignmentOf(
        sample.map(({ cells }) => cells[column] ?? ""),
        width,
      ),
    };
  });
  return { columns, lines: tableLines };
}

function readGridCells(texts: readonly string[]): TableCells | undefined {
  const shapeOf = (border: string): string => border.replace(/[-=:]/g, "-");
  const corners = [...texts[0]!.matchAll(/\+/g)].map(({ index }) => index);
  const lines: TableLine[] = [];
  for (const text of texts) {
    const isBorder = shapeOf(text) === shapeOf(texts[0]!);
    const [outside, ...pieces] = cutAt(text, corners) ?? ["cut"];
    const isRow = outside!.trim() === "" && pieces.at(-1) === "|" && pieces.every((piece) => piece.startsWith("|"));
    if (!isBorder && !isRow) return undefined;
    lines.push({
      text,
      role: isBorder ? "border" : "body",
      cells: isBorder ? [] : pieces.slice(0, -1).map((piece) => piece.slice(1)),
    });
  }
  const columns = corners.slice(1).map((end, index) => {
    return { start: corners[index]! + 1, width: end - corners[index]! - 1, alignment: undefined };
  });
  return lines.at(-1)!.role === "border" ? { columns, lines } : undefined;
}

/** Splits a text table into cells. Returns nothing if it has spans or tabs, or a column's edge cuts its text. */
export function cellsOf(table: TextTable): TableCells | undefined {
  const texts = table.lines.map((line) => line.cleanText.trimEnd());
  if (texts.some((text) => text.includes("\t"))) return undefined;
  return table.form === "grid" ? readGridCells(texts) : readDashedCells(table, texts);
}

/** Pandoc scales a table that passes its line, and counts the indentation and a gap at the end toward that. */
export function isNarrow(columns: readonly Column[], indent = columns[0]!.start): boolean {
  const { start, width } = columns.at(-1)!;
  return start - columns[0]!.start + indent + width + 2 <= PANDOC_COLUMNS;
}

/** The cells and alignments, and where Pandoc derives widths from them, the borders. */
export function readingOf(table: TextTable): string | undefined {
  const { form } = table;
  const { columns, lines } = cellsOf(table) ?? {};
  if (!columns || !lines) return undefined;
  const indent = form === "multiline" && isNarrow(columns) ? columns[0]!.start : 0;
  const rows = lines.map(({ role, text, cells }) =>
    role === "border" && form !== "simple"
      ? text.slice(Math.min(indent, text.search(/\S/)))
      : [role, ...cells.map((cell) => cell.trim())],
  );
  return JSON.stringify([form, columns.map(({ alignment }) => alignment), rows]);
}
