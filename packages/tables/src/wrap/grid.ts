import { displayWidth, type Document } from "@mdfix/core";
import {
  type Alignment,
  columnsBefore,
  fill,
  followsBlankLine,
  mayBeLineOf,
  type Paragraph,
  Prose,
  type Table,
  type TransformContext,
} from "@mdfix/core/internal";
import { delimiterCell, pad } from "../render";
import { columnWidths, frameWidth, type Needs } from "./column-widths";
import { toGridCell } from "./grid-cell";
import { markersBelow, obstacleIn, ownRows } from "./rows";

/** Gives a cell's lines at a width. A line is wider only where no break is safe. */
type Cell = (width: number) => readonly string[];

const EMPTY: Cell = () => [""];

const widest = (lines: readonly string[]): number =>
  lines.reduce((most, line) => Math.max(most, displayWidth(line)), 1);

function cellOf(paragraph: Paragraph): Cell {
  const prose = new Prose(paragraph.content, () => false);
  return (width) =>
    fill(prose, {
      firstWidth: width,
      width,
      allowsBreak: (offset) => !paragraph.content.document.syntax.breakDiffersFromSpace?.(prose.text, offset),
      mayBeLine: (above, line) => mayBeLineOf(paragraph, above, line),
    }) ?? [prose.text];
}

/** No word is broken and no markup dropped, so a column needs its widest unbreakable piece at the least. */
function needsOf(cells: readonly Cell[]): Needs {
  const word = widest(cells.flatMap((cell) => cell(1)));
  return { character: word, bareWord: word, word, phrase: word, cell: widest(cells.flatMap((cell) => cell(Infinity))) };
}

function borderOf(widths: readonly number[], mark: string, alignments: readonly Alignment[] = []): string {
  return `+${widths.map((width, column) => delimiterCell(alignments[column], width + 2).replaceAll("-", mark)).join("+")}+`;
}

/** The text stands on the left in every column, as four spaces before it would make it code. */
function linesOf(row: readonly (readonly string[])[], widths: readonly number[]): string[] {
  const height = row.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from(
    { length: height },
    (_, index) => `| ${row.map((lines, column) => pad(lines[index] ?? "", widths[column]!, "left")).join(" | ")} |`,
  );
}

/** A pipe table that is measured once, to be written as one of Pandoc's grid tables at any width. */
export class GridTable {
  private readonly rows: readonly (readonly Cell[])[];
  private readonly needs: readonly Needs[];
  private readonly indent: number;
  private obstacle: string | undefined;

  constructor(
    private readonly table: Table,
    private readonly document: Document,
    private readonly warn: TransformContext["warn"],
  ) {
    this.obstacle = obstacleIn(table);
    this.rows = ownRows(table).map(({ cells }) =>
      table.alignments.map((_, column) => {
        if (!cells[column]?.text) return EMPTY;
        const paragraph = toGridCell(cells[column]);
        if (!paragraph) this.obstacle ??= "has a cell that a grid table would read as a block";
        return paragraph ? cellOf(paragraph) : EMPTY;
      }),
    );
    this.needs = table.alignments.map((_, column) => needsOf(this.rows.map((row) => row[column]!)));
    const { first, rest } = columnsBefore(table);
    this.indent = Math.max(first, rest);
  }

  layOut(width: number): void {
    const { table } = this;
    table.replacement = table.blankLinesBefore = undefined;
    if (this.indent + widest(table.lines.map(({ text }) => text)) <= width) return;
    if (this.obstacle) {
      return this.warn(table.start, "table-not-wrapped", `This table ${this.obstacle}, so it stays as written`);
    }
    const lines = this.linesAt(width);
    const needed = this.indent + lines[0]!.length;
    if (needed > width) {
      this.warn(table.start, "table-too-wide", `This table takes ${needed} columns, as no word in a grid is broken`);
    }
    const { flavor, extensions } = this.document.syntax;
    if (!extensions.gridTables) {
      this.warn(table.start, "grid-needs-pandoc", `Pandoc renders a grid table, but the flavor ${flavor} does not`);
    }
    // A pipe table can interrupt a paragraph, and a grid table cannot.
    if (table.previous?.kind === "paragraph" && !followsBlankLine(table)) table.blankLinesBefore = 1;
    table.replacement = [...lines, ...markersBelow(table)].join("\n");
  }

  private linesAt(width: number): string[] {
    const { needs, table } = this;
    const shares = columnWidths(needs, width - this.indent - frameWidth(needs.length)) ?? needs.map(({ word }) => word);
    const filled = this.rows.map((row) => row.map((cell, column) => cell(shares[column]!)));
    const widths = shares.map((share, column) => Math.max(share, widest(filled.flatMap((row) => row[column]!))));
    const rule = borderOf(widths, "-");
    const [header, ...rows] = filled.map((row) => linesOf(row, widths));
    const body = rows.flatMap((lines) => [...lines, rule]);
    // To Pandoc, a pipe table with an empty header has none.
    const isHeadless = body.length > 0 && this.rows[0]!.every((cell) => cell === EMPTY);
    if (isHeadless) return [borderOf(widths, "-", table.alignments), ...body];
    return [rule, ...header!, borderOf(widths, "=", table.alignments), ...body];
  }
}
