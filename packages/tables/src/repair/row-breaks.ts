// Between two rows that were run together stand two pipes with nothing between them, just like an empty cell.
import type { Document } from "@mdfix/core";
import { hasOuterPipes, splitCells } from "../cells";
import { splitAroundSpans } from "./held-pipes";

/** Rows of exactly `columns` cells, if an empty cell stands after each but the last. */
function countOff(cells: readonly string[], columns: number): string[][] | undefined {
  if ((cells.length + 1) % (columns + 1) !== 0) return undefined;
  const rows: string[][] = [];
  for (let start = 0; start < cells.length; start += columns + 1) {
    if (cells[start + columns]) return undefined;
    rows.push(cells.slice(start, start + columns));
  }
  return rows;
}

/** The rows in a text, if its cells add up to whole rows of `columns`. */
export function wholeRows(text: string, columns: number, document: Document): string[][] | undefined {
  if (!hasOuterPipes(text)) return undefined;
  // Lone backticks in two cells look like a code span, so the plain reading goes first.
  return (
    countOff(splitCells(text), columns) ??
    countOff(splitAroundSpans(text, document), columns) ??
    // Some formatters escape a pipe that wrapping brought to the start of a line.
    countOff(splitCells(text.replaceAll("\n\\|", "\n|")), columns)
  );
}

/**
 * The rows in a text where some have too few or too many cells. The count cannot tell an empty cell from a row
 * break then, so every gap must look like a break: it has a row of the right length on one of its sides.
 */
export function raggedRows(text: string, columns: number, document: Document): string[][] | undefined {
  const cells = splitCells(text);
  if (!hasOuterPipes(text) || cells.length !== splitAroundSpans(text, document).length) return undefined;
  const rows: string[][] = [[]];
  for (const cell of cells) {
    if (cell) rows.at(-1)!.push(cell);
    else rows.push([]);
  }
  const isWhole = (row: string[] | undefined): boolean => row?.length === columns;
  const isClear = rows.every((row, index) => row.length > 0 && (isWhole(row) || isWhole(rows[index - 1] ?? rows[1])));
  return isClear ? rows : undefined;
}
