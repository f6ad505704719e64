import type { BlockRule } from "../../parse/dialect";
import { linesWhile } from "../../parse/look-ahead";
import { PIPE } from "../../text/characters";
import { createLeaf, createMarker } from "../../tree/build";
import type { Inline } from "../../tree/inline";
import { readDelimiterRow } from "../commonmark/pipe-table";
import { readRowAroundCode } from "../pandoc/pipe-table";

const isCodeOrEscape = ({ kind }: Inline): boolean => kind === "code" || kind === "escape";

/** A whole chunk, whose second line is a delimiter row. */
export const chunkTable: BlockRule = (line, parser) => {
  const delimiter = line.text.includes("|") ? parser.lineAfter(line) : undefined;
  if (!delimiter || !/^[-:| ]*\|[-:| ]*$/.test(delimiter.text)) return false;
  const lines = linesWhile(line, parser, (next) => !next.isBlank);
  const alignments = readDelimiterRow(delimiter.text);
  const rows = [line, ...lines.slice(2)].map((row) => readRowAroundCode(row, parser, isCodeOrEscape));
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
