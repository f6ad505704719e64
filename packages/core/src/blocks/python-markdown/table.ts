import { PIPE } from "../../characters";
import { createLeaf, createMarker } from "../../tree/build";
import { readDelimiterRow } from "../commonmark/pipe-table";
import { linesWhile } from "../look-ahead";
import { readRowAroundCode } from "../pandoc/pipe-table";
import type { BlockRule } from "../rules";

/** A whole chunk, whose second line is a delimiter row. */
export const chunkTable: BlockRule = (line, parser) => {
  const delimiter = line.text.includes("|") ? parser.lineAfter(line) : undefined;
  if (!delimiter || !/^[-:| ]*\|[-:| ]*$/.test(delimiter.text)) return false;
  const lines = linesWhile(line, parser, (next) => !next.isBlank);
  const alignments = readDelimiterRow(delimiter.text);
  const rows = [line, ...lines.slice(2)].map((row) => readRowAroundCode(row, parser));
  // The header decides whether a `|` at either end of a row is a border.
  const hasBorders = line.first === PIPE || line.text.endsWith("|");
  const isRegular =
    alignments?.length === rows[0]?.cells.length &&
    rows.every((row) => row && (hasBorders || !/^\||\|$/.test(row.line.text)));
  return parser.addLeaf(
    isRegular
      ? createLeaf("table", lines, { alignments: alignments!, rows: rows.filter((row) => !!row) })
      : createMarker(lines, "text"),
  );
};
