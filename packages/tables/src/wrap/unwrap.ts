import { apply, displayWidth, type Document, type Options, type Transform } from "@mdfix/core";
import { followsBlankLine, type Leaf, readDelimiterRow } from "@mdfix/core/internal";
import { hasOuterPipes, mayHideTable, splitCells } from "../cells";
import type { TableOptions } from "../format";
import { renderTable } from "../render";
import { splitAroundSpans, splitsCodeSpans } from "../repair/held-pipes";
import { bodyRows, headerLines, type Line } from "./row-lines";
import { joinLines } from "./spans";
import { gridIn, readGrid } from "./unwrap-grid";

/** How to unwrap tables. */
export interface UnwrapTableOptions extends TableOptions {
  /** The tables were wrapped with `compact`: take a line with an empty first cell to continue the row above. */
  compact?: boolean;
}

/** The widths that a delimiter row gives, if it is written as wrapping writes it. */
function columnWidthsOf(delimiter: string): number[] | undefined {
  const cells = delimiter.split("|");
  if (cells.shift() !== "" || cells.pop() !== "") return undefined;
  const isPadded = (cell: string): boolean => /^(?: [-:]+ |:--|--:|:--?:)$/.test(cell);
  return cells.every(isPadded) ? cells.map(({ length }) => length - 2) : undefined;
}

/** A wrapped table's rows, and how many lines its header has. `delimiter` is an index into `texts`. */
function readRows(
  texts: readonly string[],
  delimiter: number,
  document: Document,
  compact: boolean | undefined,
): { rows: string[][]; headerHeight: number } | undefined {
  const widths = columnWidthsOf(texts[delimiter]!);
  if (!widths) return undefined;
  const cellsOf = (text: string): Line | undefined => {
    if (!hasOuterPipes(text) || displayWidth(text) < texts[delimiter]!.length) return undefined;
    const cells = splitsCodeSpans(document) ? splitCells(text) : splitAroundSpans(text, document);
    return cells.length === widths.length ? cells : undefined;
  };
  const header = headerLines(texts.slice(0, delimiter).map(cellsOf), widths);
  const lines = texts.slice(delimiter + 1).map(cellsOf);
  if (header.length === 0 || !lines.every((line) => line !== undefined)) return undefined;
  const body = bodyRows(lines, widths, compact);
  if (header.length === 1 && body.length === lines.length) return undefined;

  const cellOf = (row: readonly Line[], column: number): string =>
    joinLines(row.map((line) => line[column]!).filter(Boolean), document);
  const rows = [header, ...body].map((row) => widths.map((_, column) => cellOf(row, column)));
  return { rows, headerHeight: header.length };
}

/** With a wrapped header, GitHub reads a paragraph and a table below it, and other renderers read no table at all. */
function unwrap(block: Leaf, document: Document, { compact, style = "aligned" }: UnwrapTableOptions): void {
  const { previous } = block;
  const isTable = block.kind === "table";
  const hasTextAbove = isTable && previous?.kind === "paragraph" && !previous.isIgnored && !followsBlankLine(block);
  const first = hasTextAbove ? previous : block;
  const lines = hasTextAbove ? [...previous.lines, ...block.lines] : block.lines;
  const texts = lines.map(({ text }) => text);
  const delimiter = isTable
    ? lines.length - block.lines.length + 1
    : texts.findIndex((text) => text.startsWith("|") && readDelimiterRow(text));
  if (delimiter < 0) return;
  // Below the rows may stand a site's syntax, such as the `:::` that ends a container.
  const end = texts.findLastIndex(hasOuterPipes) + 1;
  const table = readRows(texts.slice(0, Math.max(end, delimiter + 1)), delimiter, document, compact);
  if (!table) return;

  const prose = lines.slice(0, delimiter - table.headerHeight).map((line) => line.textAfterIndent(first.indent));
  const rendered = renderTable([...table.rows, ...texts.slice(end)], readDelimiterRow(texts[delimiter]!)!, style);
  block.replacement = first === block ? [...prose, rendered].join("\n") : rendered;
  if (first !== block && table.headerHeight > 1) first.replacement = prose.join("\n") || null;
}

/** `unwrapTable` as a value for `apply`. */
export function unwrapTableTransform(options: UnwrapTableOptions = {}): Transform {
  const visitors: Transform["visitors"] = ({ document, warn }) => {
    const visit = (block: Leaf): void => {
      const grid = gridIn(block, document);
      if (grid) {
        const table = readGrid(grid, document);
        if ("obstacle" in table)
          warn(block.start, "table-not-unwrapped", `This table has ${table.obstacle}, so it stays as written`);
        else block.replacement = renderTable(table.rows, table.alignments, options.style ?? "aligned");
      } else if (block.kind === "table" || mayHideTable(block)) unwrap(block, document, options);
    };
    return { table: visit, textTable: visit, paragraph: visit, marker: visit };
  };
  return { isRepair: true, visitors };
}

/**
 * Joins the lines that `wrapTable` made of each row, and turns each grid table that a pipe table can hold into one.
 * Other tables stay as written.
 */
export function unwrapTable(text: string, options: UnwrapTableOptions & Options = {}): string {
  return apply(text, [unwrapTableTransform(options)], options);
}
