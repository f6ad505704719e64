// Tables whose header and delimiter row have a line each, so that a line break is most likely a row's end.
import type { Document } from "@mdfix/core";
import { type Leaf, readDelimiterRow, type Table, type TableRow } from "@mdfix/core/internal";
import { endsWithPipe, hasOuterPipes, splitCells } from "../cells";
import type { Row } from "../render";
import { hasOpaquePipe, splitAroundSpans, splitsCodeSpans } from "./held-pipes";
import { type Doubt, type Reading, type TableFault, UNCLEAR_ROWS } from "./reading";
import { wholeRows } from "./row-breaks";

const OPAQUE_PIPE: Doubt = { doubt: "a `|` in math or a tag may or may not end a cell" };

interface BodyLine {
  readonly text: string;
  readonly isMarker: boolean;
}

/** A backtick that ends or starts a padded cell, if the pipe next to it is no code. */
const LONE_BACKTICK = /`\s+\\?\||\|\s+`/;

/** Groups the lines that may be one wrapped row: a group ends where a closing pipe meets an opening one. */
function groupLines(lines: readonly BodyLine[]): BodyLine[][] {
  const groups: BodyLine[][] = [];
  lines.forEach((line, index) => {
    const above = lines[index - 1];
    const isApart = !above || above.isMarker || line.isMarker;
    // Text without a pipe can continue an open cell, but not a closed one.
    const isNewRow = !isApart && endsWithPipe(above.text) && (line.text.startsWith("|") || !line.text.includes("|"));
    if (isApart || isNewRow) groups.push([line]);
    else groups.at(-1)!.push(line);
  });
  return groups;
}

const joinLines = (lines: readonly BodyLine[]): string => lines.map(({ text }) => text).join("\n");

/** Collects the rows of a table's body, and what was wrong with them. */
class BodyReader {
  readonly rows: Row[] = [];
  readonly faults = new Set<TableFault>();
  doubt: Doubt | undefined;

  constructor(
    private readonly columns: number,
    private readonly document: Document,
  ) {}

  read(lines: readonly BodyLine[], isClosed: boolean): this {
    // A wrap may fall on an empty cell and so look like a row's end. The count over the whole body sees through that.
    if (isClosed && lines.every(({ isMarker }) => !isMarker) && this.addWholeRows(lines)) return this;
    for (const group of groupLines(lines)) {
      if (isClosed && this.addWholeRows(group)) continue;
      for (const { text, isMarker } of group) this.rows.push(isMarker ? text : this.cellsOf(text, group.length > 1));
    }
    return this;
  }

  private addWholeRows(lines: readonly BodyLine[]): boolean {
    const isSound = lines.every(({ text }) => hasOuterPipes(text) && splitCells(text).length <= this.columns);
    const rows = isSound ? undefined : wholeRows(joinLines(lines), this.columns, this.document);
    if (!rows) return false;
    const keepsLines = lines.every(({ text }) => splitAroundSpans(text, this.document).length === this.columns);
    if (!keepsLines) this.faults.add("line-breaks");
    else if (splitsCodeSpans(this.document)) this.faults.add("bare-pipe");
    for (const row of rows) this.rows.push(row);
    return true;
  }

  private cellsOf(text: string, mayBeWrapped: boolean): string[] {
    const { columns, document } = this;
    const written = splitCells(text);
    if (written.length <= columns) return written;
    const cells = splitAroundSpans(text, document);
    if (cells.length < written.length && splitsCodeSpans(document)) this.faults.add("bare-pipe");
    if (cells.length < columns && cells.some((cell) => LONE_BACKTICK.test(cell))) {
      this.doubt ??= { doubt: "a `|` in a code span may or may not end a cell" };
    }
    if (cells.length <= columns) return cells;

    if (hasOpaquePipe(text, document)) this.doubt ??= OPAQUE_PIPE;
    if (mayBeWrapped && cells.includes("")) this.doubt ??= UNCLEAR_ROWS;
    while (cells.length > columns && cells.at(-1) === "") cells.pop();
    if (cells.length > 2 * columns && cells.includes("")) this.doubt ??= UNCLEAR_ROWS;
    this.faults.add("surplus-cells");
    return cells;
  }
}

/** Reads a table that the parser recognised, if something is wrong with its rows. */
export function readTableBody({ rows, alignments }: Table, document: Document): Reading | Doubt | undefined {
  const header = rows[0]!;
  const isClosed = hasOuterPipes(header.line.text);
  const isSound = ({ cells, line }: TableRow): boolean =>
    cells.length <= alignments.length && (!isClosed || hasOuterPipes(line.text));
  if (splitsCodeSpans(document) && rows.every(isSound)) return undefined;
  const lines = rows.slice(1).map(({ line, isMarker }) => ({ text: line.text, isMarker }));
  const body = new BodyReader(alignments.length, document).read(lines, isClosed);
  if (body.doubt || body.faults.size === 0) return body.doubt;
  const headerCells = header.cells.map(({ text }) => text);
  return { before: "", after: "", rows: [headerCells, ...body.rows], alignments, faults: [...body.faults] };
}

/** Reads text that is no table only because its header and its delimiter row differ in length. */
export function readMismatchedTable({ lines }: Leaf, document: Document): Reading | Doubt | undefined {
  const texts = lines.map(({ text }) => text);
  const first = texts.findIndex((text) => text.includes("|"));
  const [headerText = "", delimiterText = ""] = texts.slice(first);
  const alignments = delimiterText.includes("|") ? readDelimiterRow(delimiterText) : undefined;
  if (!alignments) return undefined;
  const header = splitAroundSpans(headerText, document);
  // A line without a pipe of its own is no header, and `a | b` above `-|` is as likely a drawing.
  if (!hasOuterPipes(headerText) && (header.length < 2 || alignments.length < 2)) return undefined;
  if (hasOpaquePipe(headerText, document)) return OPAQUE_PIPE;

  const end = texts.findLastIndex((text) => text.includes("|")) + 1;
  const bodyLines = texts.slice(first + 2, end).map((text) => ({ text, isMarker: false }));
  const body = new BodyReader(header.length, document).read(bodyLines, hasOuterPipes(headerText));
  if (body.doubt) return body.doubt;
  if (header.length !== alignments.length) body.faults.add("delimiter-length");
  else if (splitsCodeSpans(document)) body.faults.add("bare-pipe");
  if (body.faults.size === 0) return undefined;
  const prose = (from: number, to?: number): string =>
    lines
      .slice(from, to)
      .map((line) => line.textAfterIndent(lines[0]!.indent))
      .join("\n");
  return {
    before: prose(0, first),
    after: prose(end),
    rows: [header, ...body.rows],
    alignments,
    faults: [...body.faults],
  };
}
