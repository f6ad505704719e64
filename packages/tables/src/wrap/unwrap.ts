import { apply, displayWidth, type Options } from "@mdfix/core";
import { followsBlankLine, type Paragraph, type Table } from "@mdfix/core/internal";
import { endsWithPipe, splitCells } from "../cells";
import type { TableOptions } from "../format";
import { renderTable } from "../render";
import { joinLines } from "./spans";

/** How to unwrap tables. */
export interface UnwrapTableOptions extends TableOptions {
  /** The tables were wrapped with `compact`: take a line with an empty first cell to continue the row above. */
  compact?: boolean;
}

/** The cells on one line of a table. */
type Line = readonly string[];

const isEmpty = (line: Line): boolean => line.every((cell) => cell === "");

/** The widths that a delimiter row gives, if it is written as wrapping writes it. */
function columnWidthsOf(delimiter: string): number[] | undefined {
  const cells = delimiter.split("|");
  if (cells.shift() !== "" || cells.pop() !== "") return undefined;
  const isPadded = (cell: string): boolean => /^(?: [-:]+ |:--|--:|:--?:)$/.test(cell);
  return cells.every(isPadded) ? cells.map(({ length }) => length - 2) : undefined;
}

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

function rowsByFirstCell(lines: readonly Line[], widths: readonly number[]): Line[][] {
  const rows: Line[][] = [];
  lines.forEach((line, index) => {
    if (index > 0 && !line[0] && continues(lines[index - 1]!, line, widths)) rows.at(-1)!.push(line);
    else rows.push([line]);
  });
  return rows;
}

/** All but the last line of a wrapped header are parsed as the end of a paragraph. */
function headerLines(header: Line, above: Paragraph | undefined, widths: readonly number[]): Line[] {
  const lines = [header];
  for (const { text } of above?.lines.toReversed() ?? []) {
    const cells = text.startsWith("|") && endsWithPipe(text) ? splitCells(text) : [];
    if (cells.length !== widths.length || !continues(cells, lines.at(-1)!, widths)) break;
    lines.push(cells);
  }
  return lines.reverse();
}

function unwrap(table: Table, { compact, style = "aligned" }: UnwrapTableOptions): void {
  const { alignments, previous } = table;
  const { document } = table.rows[0]!.cells[0]!;
  const rowCount = table.rows.findLastIndex(({ isMarker }) => !isMarker) + 1;
  const written = table.rows.slice(0, rowCount);
  if (written.some(({ cells, isMarker }) => isMarker || cells.length !== alignments.length)) return;

  const widths = columnWidthsOf(table.lines[1]!.text);
  if (!widths || written.some(({ line }) => displayWidth(line.text) < table.lines[1]!.text.length)) return;
  const [lastHeaderLine, ...lines] = written.map(({ cells }) => cells.map(({ text }) => text));
  const above =
    previous?.kind === "paragraph" && !previous.isIgnored && !followsBlankLine(table) ? previous : undefined;
  const header = headerLines(lastHeaderLine!, above, widths);
  const body =
    rowsBetweenSpacers(lines, widths) ?? (compact ? rowsByFirstCell(lines, widths) : lines.map((line) => [line]));
  if (header.length === 1 && body.length === lines.length) return;

  const cellOf = (row: readonly Line[], column: number): string =>
    joinLines(row.map((line) => line[column]!).filter(Boolean), document);
  const rows = [header, ...body].map((row) => alignments.map((_, column) => cellOf(row, column)));
  const markers = table.rows.slice(rowCount).map(({ line }) => line.text);
  table.replacement = renderTable([...rows, ...markers], alignments, style);
  if (!above || header.length === 1) return;
  const prose = above.lines.slice(0, 1 - header.length).map((line) => line.textAfterIndent(above.indent));
  above.replacement = prose.length > 0 ? prose.join("\n") : null;
}

/** Joins the lines that `wrapTable` made of each row. Tables that are not wrapped stay as written. */
export function unwrapTable(text: string, options: UnwrapTableOptions & Options = {}): string {
  return apply(text, [{ isRepair: true, visitors: () => ({ table: (table) => unwrap(table, options) }) }], options);
}
