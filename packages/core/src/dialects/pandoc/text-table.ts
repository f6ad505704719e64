import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesThrough, linesWhile } from "../../parse/look-ahead";
import { DASH, matchEnd, PIPE, PLUS } from "../../text/characters";
import type { TextTable } from "../../tree/blocks";
import { createLeaf } from "../../tree/build";
import type { Line } from "../../tree/line";
import { closesDiv } from "./fenced-div";
import { closesHtml } from "./html";

const TEXT_BELOW = /\r?\n[ \t>]*[^\s>]/y;
const GRID_BORDER = /^\+(?::?[-=]+:?\+)+$/;

/** Whether the line is dashes and spaces only. */
export function isDashLine(line: Line): boolean {
  return line.first === DASH && line.indent < CODE_INDENT && /^[- \t]+$/.test(line.text);
}

function readGrid(line: Line, parser: BlockParser): Line[] | undefined {
  if (line.first !== PLUS || line.indent >= CODE_INDENT || !GRID_BORDER.test(line.text)) return undefined;
  const lines = linesWhile(line, parser, ({ first }) => first === PLUS || first === PIPE);
  return lines.length > 2 && lines.at(-1)!.first === PLUS ? lines : undefined;
}

function endsRows(line: Line | undefined, parser: BlockParser): boolean {
  return !line || line.isBlank || closesDiv(line, parser) || closesHtml(line, parser);
}

/** From dashes right above text, to dashes above a blank line. Dashes above more text end the header. */
function readBordered(line: Line, parser: BlockParser): Line[] | undefined {
  const second = isDashLine(line) ? parser.lineAfter(line) : undefined;
  if (!second || second.isBlank || isDashLine(second)) return undefined;
  const lines = linesThrough(
    line,
    parser,
    "dashes",
    (next) => isDashLine(next) && endsRows(parser.lineAfter(next), parser),
  );
  // Pandoc may also end the table at dashes with text right below them.
  const doubtful = lines ? undefined : linesThrough(line, parser, "any dashes", isDashLine);
  const body = doubtful && linesThrough(doubtful.at(-1)!, parser, "any dashes", isDashLine);
  if (doubtful) parser.keepInPlace(line.start, (body ?? doubtful).at(-1)!.end + 2);
  return lines;
}

/** A header, dashes, and rows up to a blank line. */
function readSimple(line: Line, parser: BlockParser): Line[] | undefined {
  const dashes = parser.lineAfter(line);
  if (!dashes || !isDashLine(dashes) || endsRows(parser.lineAfter(dashes), parser)) return undefined;
  const lines = linesWhile(line, parser, (next) => !endsRows(next, parser));
  // The end of a list item is no blank line, if the next item follows at once.
  const last = lines[lines.length - 1]!;
  const isCutOff =
    !parser.lineAfter(last) &&
    parser.containerOf(line).kind === "listItem" &&
    matchEnd(TEXT_BELOW, line.source, last.end) >= 0;
  return isCutOff && !isDashLine(last) ? undefined : lines;
}

/** A table whose columns are told by their place on the line. */
export function readTextTable(line: Line, parser: BlockParser): TextTable | undefined {
  const { gridTables, multilineTables, simpleTables } = parser.syntax.extensions;
  const grid = gridTables ? readGrid(line, parser) : undefined;
  if (grid) return createLeaf("textTable", grid, { form: "grid" });

  const bordered = multilineTables || simpleTables ? readBordered(line, parser) : undefined;
  if (bordered) {
    const isMultiline = bordered.slice(1, -1).some((inner) => inner.isBlank || isDashLine(inner));
    if (isMultiline ? multilineTables : simpleTables)
      return createLeaf("textTable", bordered, { form: isMultiline ? "multiline" : "simple" });
  }
  const simple = simpleTables ? readSimple(line, parser) : undefined;
  return simple && createLeaf("textTable", simple, { form: "simple" });
}

/** A grid, multiline or simple table. */
export const textTable: BlockRule = (line, parser) => {
  const table = readTextTable(line, parser);
  return table !== undefined && parser.addLeaf(table);
};
