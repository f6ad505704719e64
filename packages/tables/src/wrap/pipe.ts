import { displayWidth } from "@mdfix/core";
import { type Alignment, columnsBefore, type Table, type TransformContext } from "@mdfix/core/internal";
import { delimiterCell, pad } from "../render";
import { columnWidths, frameWidth, type Needs, needsOf } from "./column-widths";
import { fillCell, type FilledCell, type Measure, visibleWidth, writtenWidth } from "./fill-cell";
import { markersBelow, obstacleIn, ownRows } from "./rows";
import { lineOf, type Part, textOfParts, type Word, wordsOf } from "./words";

/** The options that apply to a wrapped pipe table, and not to a grid table. */
export interface PipeOptions {
  /** Cuts a cell after this many lines, and ends it with `…`. */
  maxCellHeight?: number;
  /** Measures only the visible text, for a viewer that hides `**`, backticks and the targets of links. */
  stripMarkup?: boolean;
  /** Writes no empty line of cells between rows. */
  compact?: boolean;
}

type Cell = readonly Word[];

/** With less than three columns, the colons take the place of the spaces. */
function delimiterOf(alignment: Alignment, width: number): string {
  const colons = alignment === "center" ? 2 : alignment ? 1 : 0;
  return width > colons ? ` ${delimiterCell(alignment, width)} ` : delimiterCell(alignment, width + 2);
}

/** A table that is split into words and measured once, to be written as a pipe table at any width. */
export class PipeTable {
  private readonly measure: Measure;
  private readonly rows: readonly (readonly Cell[])[];
  private readonly needs: readonly Needs[];
  private readonly markers: readonly string[];
  private readonly indent: number;
  private readonly writtenWidth: number;

  constructor(
    private readonly table: Table,
    private readonly options: PipeOptions,
    private readonly warn: TransformContext["warn"],
  ) {
    const measure = (this.measure = options.stripMarkup ? visibleWidth : writtenWidth);
    this.markers = markersBelow(table);
    this.rows = ownRows(table).map(({ cells }) => cells.map(wordsOf));
    const columns = table.alignments.map((): Cell[] => []);
    for (const row of this.rows) row.forEach((cell, column) => columns[column]?.push(cell));
    this.needs = columns.map((cells) => needsOf(cells, measure));

    const { first, rest } = columnsBefore(table);
    this.indent = Math.max(first, rest);
    this.writtenWidth = this.rows.reduce((most, row, index) => {
      return Math.max(most, displayWidth(table.rows[index]!.line.text) - this.hiddenWidth(row.flatMap(lineOf)));
    }, table.lines[1]!.text.length);
  }

  layOut(width: number): void {
    this.table.replacement = this.textAt(width);
  }

  /** The table's lines at a width, or nothing if it stays as written. */
  private textAt(width: number): string | undefined {
    if (this.indent + this.writtenWidth <= width) return undefined;
    const { table, needs } = this;
    const widths = columnWidths(needs, width - this.indent - frameWidth(needs.length));
    const obstacle = widths ? obstacleIn(table) : `has too many columns for a width of ${width}`;
    if (!widths || obstacle) {
      this.warn(table.start, "table-not-wrapped", `This table ${obstacle}, so it stays as written`);
      return undefined;
    }
    const { maxCellHeight = Infinity } = this.options;
    const rows = this.rows.map((row) =>
      row.map((words, column) => fillCell(words, widths[column]!, maxCellHeight, this.measure)),
    );
    if (rows.flat().some(({ isLossy }) => isLossy)) {
      const message = `This table is too narrow at a width of ${width} to be unwrapped exactly`;
      this.warn(table.start, "table-too-narrow", message);
    }
    const [header, ...body] = rows.map((cells) => this.linesOf(cells, widths));
    const delimiter = `|${widths.map((columns, column) => delimiterOf(table.alignments[column], columns)).join("|")}|`;
    return [header!, delimiter, this.separate(body, this.linesOf([], widths)[0]!), this.markers].flat().join("\n");
  }

  private hiddenWidth(parts: readonly Part[]): number {
    return writtenWidth(parts) - this.measure(parts);
  }

  private linesOf(cells: readonly FilledCell[], widths: readonly number[]): string[] {
    const height = cells.reduce((most, { lines }) => Math.max(most, lines.length), 1);
    const write = (parts: readonly Part[], column: number): string =>
      pad(textOfParts(parts), widths[column]! + this.hiddenWidth(parts), this.table.alignments[column]);
    return Array.from(
      { length: height },
      (_, index) => `| ${widths.map((_, column) => write(cells[column]?.lines[index] ?? [], column)).join(" | ")} |`,
    );
  }

  /** Spacers show a reader, and `unwrapTable`, where a row ends. A lone row has one below it. */
  private separate(body: readonly string[][], spacer: string): string[] {
    const isUnclear = body.some((lines) => lines.length > 1 || lines[0] === spacer);
    if (this.options.compact || !isUnclear) return body.flat();
    return body.flatMap((lines, index) => (index < body.length - 1 || index === 0 ? [...lines, spacer] : lines));
  }
}
