import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { PIPE } from "../../text/characters";
import { Ranges } from "../../text/sorted";
import type { Table, TableRow } from "../../tree/blocks";
import { createLeaf } from "../../tree/build";
import { Content } from "../../tree/content";
import { holdsInlines, type Inline } from "../../tree/inline";
import type { Line } from "../../tree/line";
import { readCells, readDelimiterRow } from "../commonmark/pipe-table";
import { keepCrossedLines } from "./crossing-spans";

const isOpaque = (inline: Inline): boolean => !inline.isOverlay && !holdsInlines(inline) && inline.kind !== "bareUrl";

/** Reads a row in which a `|` inside an inline that `isShield` parts no cells. Returns nothing if no other is there. */
export function readRowAroundCode(
  line: Line,
  parser: BlockParser,
  isShield: (inline: Inline) => boolean = isOpaque,
): TableRow | undefined {
  if (!line.text.includes("|")) return undefined;
  const whole = new Content(parser.document, [line], line.start, line.end);
  const shields = Ranges.of(
    whole.inlines.filter(isShield).map(({ start, end }) => [line.start + start, line.start + end]),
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
