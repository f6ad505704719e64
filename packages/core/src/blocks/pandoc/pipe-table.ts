import { PIPE } from "../../characters";
import { Ranges } from "../../sorted";
import type { Table, TableRow } from "../../tree/blocks";
import { createLeaf } from "../../tree/build";
import { Content } from "../../tree/content";
import { holdsInlines } from "../../tree/inline";
import type { Line } from "../../tree/line";
import { readCells, readDelimiterRow } from "../commonmark/pipe-table";
import { CODE_INDENT } from "../indentation";
import type { BlockParser } from "../parser";
import type { BlockRule } from "../rules";
import { keepCrossedLines } from "./crossing-spans";

/** Reads a row in which a `|` inside code, math or a tag parts no cells. Returns nothing if no other is there. */
export function readRowAroundCode(line: Line, parser: BlockParser): TableRow | undefined {
  if (!line.text.includes("|")) return undefined;
  const whole = new Content(parser.document, [line], line.start, line.end);
  const shields = Ranges.of(
    whole.inlines
      .filter((inline) => !inline.isOverlay && !holdsInlines(inline) && inline.kind !== "bareUrl")
      .filter(({ kind }) => parser.syntax.reader === "pandoc" || kind === "code" || kind === "escape")
      .map(({ start, end }) => [line.start + start, line.start + end]),
  );
  let hasBorder = line.first === PIPE;
  const isBorder = (offset: number): boolean => !shields.has(offset) && (hasBorder = true);
  const cells = readCells(line, parser.document, isBorder);
  return hasBorder ? { line, cells, isMarker: false } : undefined;
}

/** A header, a delimiter row, which may have `+` for `|`, and all lines below that hold a `|`. */
export function readPipeTable(line: Line, parser: BlockParser): Table | undefined {
  if (line.indent >= CODE_INDENT || !parser.syntax.extensions.pipeTables || !line.text.includes("|")) return undefined;
  const delimiter = parser.lineAfter(line);
  if (!delimiter || delimiter.indent >= CODE_INDENT) return undefined;
  const alignments = readDelimiterRow(delimiter.text.replace(/(?<=.)\+(?=.)/g, "|"));
  const header = alignments && (alignments.length > 1 || delimiter.first === PIPE) && readRowAroundCode(line, parser);
  if (!header || header.cells.length === 0) return undefined;

  const lines = [line, delimiter];
  const rows = [header];
  for (let next = parser.lineAfter(delimiter); next; next = parser.lineAfter(next)) {
    const row = readRowAroundCode(next, parser);
    if (!row) break;
    lines.push(next);
    rows.push(row);
  }
  return createLeaf("table", lines, { alignments, rows });
}

/** `| a | b |` above a delimiter row. */
export const pandocPipeTable: BlockRule = (line, parser) => {
  const table = readPipeTable(line, parser);
  if (table) keepCrossedLines(table, parser);
  return table !== undefined && parser.addLeaf(table);
};
