import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { isUnknownText, partAt } from "../../parse/paragraph";
import { textAfterBox } from "../../parse/task-box";
import { BACKSLASH, PIPE, skipSpaces, trimmedEnd } from "../../text/characters";
import type { Alignment, Document, TableRow } from "../../tree/blocks";
import { createLeaf } from "../../tree/build";
import { Content } from "../../tree/content";
import type { Line } from "../../tree/line";

const DELIMITER_CELL = /^[ \t]*(:?)-+(:?)[ \t]*$/;

/** The alignments of a delimiter row such as `| :-- | --: |`, or nothing if the text is none. */
export function readDelimiterRow(text: string): Alignment[] | undefined {
  if (/[^-:| \t]/.test(text)) return undefined;
  const alignments: Alignment[] = [];
  for (const cell of text.replace(/^\||\|$/g, "").split("|")) {
    const match = DELIMITER_CELL.exec(cell);
    if (!match) return undefined;
    alignments.push(match[1] ? (match[2] ? "center" : "left") : match[2] ? "right" : undefined);
  }
  return alignments;
}

/** Splits a row at each `|` that is a border. In GFM, that is each without a backslash, even inside a code span. */
export function readCells(
  line: Line,
  document: Document,
  isBorder = (offset: number): boolean => line.source.charCodeAt(offset - 1) !== BACKSLASH,
): Content[] {
  const { source } = line;
  const lines = [line];
  const rowEnd = trimmedEnd(source, line.start, line.end);
  const cells: Content[] = [];
  for (let offset = line.first === PIPE ? line.start + 1 : line.start; offset < rowEnd; offset++) {
    const start = (offset = skipSpaces(source, offset));
    while (offset < rowEnd && (source.charCodeAt(offset) !== PIPE || !isBorder(offset))) {
      offset++;
    }
    cells.push(new Content(document, lines, start, trimmedEnd(source, start, offset)));
  }
  // A copy has no spare room, which would be a quarter of a narrow row's memory.
  return cells.slice();
}

/**
 * GitHub counts the header's cells without a task's box and with a lazy line's indentation, and reads no link
 * definitions in the text above.
 */
function isHeaderDisputed(paragraph: readonly Line[], parser: BlockParser): boolean {
  const header = paragraph[paragraph.length - 1]!;
  return (
    textAfterBox(header, parser) !== undefined ||
    (header.depth < parser.depth && header.indent > 0) ||
    /^\[.*\]:/.test(paragraph[0]!.text)
  );
}

/** A row of several cells may start with any mark, as in `--flag | text`, but for those of a site's syntax. */
function isMarkerRow(line: Line, cells: readonly Content[], parser: BlockParser): boolean {
  const part = partAt([line], 0, parser);
  return part !== undefined && (cells.length === 1 || !isUnknownText(part));
}

/** A delimiter row makes the line above it a header, if the two have as many cells. */
export const pipeTable: BlockRule = (line, parser) => {
  if (!parser.isBelowParagraph(line) || isIndentedAsCode(line, parser)) return false;
  const alignments = readDelimiterRow(line.text);
  if (!alignments) return false;
  const paragraph = parser.paragraph!;
  const header = paragraph[paragraph.length - 1]!;
  const headerCells = readCells(header, parser.document);
  if (isHeaderDisputed(paragraph, parser)) parser.keepUntilSettled(parser.document.lineStarts[paragraph[0]!.index]!);
  if (headerCells.length !== alignments.length) return false;

  paragraph.pop();
  if (paragraph.length === 0) parser.paragraph = undefined;
  const lines = [header, line];
  const rows: TableRow[] = [{ line: header, cells: headerCells, isMarker: false }];
  return parser.startLeaf(line, {
    accept(next) {
      const cells = readCells(next, parser.document);
      if (cells.length === 0) return false;
      const isMarker = next.first !== PIPE && isMarkerRow(next, cells, parser);
      lines.push(next);
      rows.push({ line: next, cells, isMarker });
      return true;
    },
    finish() {
      // Without a `|` in its header, it is a table on GitHub and text for markdown-it.
      if (!header.text.includes("|")) parser.keepAsWritten(header.start, lines[lines.length - 1]!.end);
      return createLeaf("table", lines, { alignments, rows });
    },
  });
};
