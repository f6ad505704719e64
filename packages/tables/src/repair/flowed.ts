import type { Document } from "@mdfix/core";
import { type Alignment, readDelimiterRow } from "@mdfix/core/internal";
import { barePipes, splitCells, trimSpaces } from "../cells";
import { pipeHolders, splitAroundSpans } from "./held-pipes";
import { type Doubt, type Reading, UNCLEAR_ROWS } from "./reading";
import { raggedRows, wholeRows } from "./row-breaks";

interface Delimiter {
  /** The offset after the header's last pipe, and that of the body's first. */
  readonly headerEnd: number;
  readonly bodyStart: number;
  readonly alignments: readonly Alignment[];
  /** The length of each cell, if the row shares a line with another. */
  readonly dashes: readonly number[] | undefined;
}

/** Finds the first delimiter row with a row break on each side. Wrapping may have split or escaped any part of it. */
function findDelimiter(text: string, from: number): Delimiter | undefined {
  let headerEnd = -1;
  let cells: string[] = [];
  let followsHeader = false;
  for (let start = text.indexOf("|", from + 1) + 1; start > 0;) {
    const pipe = text.indexOf("|", start);
    const end = pipe < 0 ? text.length : pipe;
    const written = text.slice(start, end);
    const cell = written.replace(/[\\\n \t]/g, "");
    if (headerEnd >= 0 && cells.length > 0 && (cell === "" || (pipe < 0 && /^[ \t]*\n/.test(written)))) {
      const sharesLine = followsHeader || (pipe >= 0 && !written.includes("\n"));
      return {
        headerEnd,
        bodyStart: pipe < 0 ? start : pipe,
        alignments: cells.map((each) => readDelimiterRow(each)![0]),
        dashes: sharesLine ? cells.map(({ length }) => length) : undefined,
      };
    }
    if (headerEnd >= 0 && readDelimiterRow(cell)) cells.push(cell);
    else [headerEnd, cells, followsHeader] = [cell === "" ? start : -1, [], !written.includes("\n")];
    start = pipe + 1;
  }
  return undefined;
}

/** Splits off the lines at the end that hold no pipe. */
function splitOffProse(text: string): [body: string, after: string] {
  const end = text.indexOf("\n", text.lastIndexOf("|") + 1);
  return end < 0 ? [trimSpaces(text), ""] : [trimSpaces(text.slice(0, end)), text.slice(end + 1)];
}

/** How much a reading may assume beyond the column count. */
interface Leeway {
  /** Rows may have too few or too many cells. */
  readonly allowsRaggedRows: boolean;
  /** The delimiter row may have another length than the header. */
  readonly allowsWrongDelimiter: boolean;
}

/** Reads a table whose line breaks mean nothing, as it was joined or wrapped like prose. */
export function readFlowed(text: string, document: Document, leeway: Leeway): Reading | Doubt | undefined {
  const { escapable, opaque } = pipeHolders(text, document);
  const start = barePipes(text).find((pipe) => !escapable.has(pipe) && !opaque.has(pipe));
  const delimiter = start === undefined ? undefined : findDelimiter(text, start);
  if (start === undefined || !delimiter) return undefined;
  const { headerEnd, bodyStart, alignments, dashes } = delimiter;
  const before = trimSpaces(text.slice(0, start));
  const [body, after] = splitOffProse(text.slice(bodyStart));
  // A sentence that ends by showing a header and a delimiter row speaks of tables, and is none.
  const followsText = before !== "" && !before.endsWith("\n");

  const headerText = text.slice(start, headerEnd);
  const plainHeader = splitCells(headerText);
  const header = plainHeader.length === alignments.length ? plainHeader : splitAroundSpans(headerText, document);
  const fitsDelimiter = header.length === alignments.length;
  if (followsText && (body === "" || !fitsDelimiter)) return undefined;
  // Below other text, dashes that match no header are as likely part of a drawing.
  const doubt = fitsDelimiter || before === "" ? UNCLEAR_ROWS : undefined;
  if (!fitsDelimiter && !leeway.allowsWrongDelimiter) return doubt;

  const rows =
    body === ""
      ? []
      : (wholeRows(body, header.length, document) ??
        (alignments.length > header.length ? wholeRows(body, alignments.length, document) : undefined) ??
        (fitsDelimiter && leeway.allowsRaggedRows ? raggedRows(body, header.length, document) : undefined));
  if (!rows) return doubt;
  return {
    before: before.replace(/\n$/, ""),
    after,
    rows: [header, ...rows],
    alignments,
    dashes,
    faults: fitsDelimiter ? ["line-breaks"] : ["line-breaks", "delimiter-length"],
  };
}
