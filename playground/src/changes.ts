import { diffArrays, diffLines } from "diff";

/** A piece of a line, and whether the other side lacks it. */
export interface Piece {
  text: string;
  isChanged: boolean;
}

/** A line of the result, or one of the source that the result lacks. */
export interface Row {
  kind: "same" | "added" | "removed";
  pieces: Piece[];
}

/** The two sides of a stretch of whole lines. */
interface Hunk {
  before: string;
  after: string;
}

/** A comparison costs the square of its edits. Past these bounds, the marks get coarser instead. */
const MAX_LINE_EDITS = 10_000;
const MAX_WORD_EDITS = 2000;
const TOKEN = /[\p{L}\p{M}\p{N}]+| +|./gsu;

function toRows(kind: Row["kind"], stretch: Piece[]): Row[] {
  const rows: Row[] = [];
  let pieces: Piece[] = [];
  for (const piece of stretch) {
    for (const [index, text] of piece.text.split("\n").entries()) {
      if (index > 0) {
        rows.push({ kind, pieces });
        pieces = [];
      }
      if (text) pieces.push({ text, isChanged: piece.isChanged });
    }
  }
  return pieces.length > 0 ? [...rows, { kind, pieces }] : rows;
}

function wholeRows(kind: Row["kind"], text: string): Row[] {
  return toRows(kind, [{ text, isChanged: false }]);
}

function rowsOfSides(before: Piece[], after: Piece[]): Row[] {
  const isChanged = [...before, ...after].some((piece) => piece.isChanged);
  return isChanged ? [...toRows("removed", before), ...toRows("added", after)] : toRows("same", after);
}

function rowsOfHunk({ before, after }: Hunk): Row[] {
  if (before === after) return wholeRows("same", after);
  const changes = diffArrays(before.match(TOKEN) ?? [], after.match(TOKEN) ?? [], { maxEditLength: MAX_WORD_EDITS });
  if (!changes) return [...wholeRows("removed", before), ...wholeRows("added", after)];

  const groups: Row[][] = [];
  let oldSide: Piece[] = [];
  let newSide: Piece[] = [];
  for (const { value, added, removed } of changes) {
    for (const text of value.join("").split(/(?<=\n)/)) {
      const piece = { text, isChanged: added || removed };
      if (!added) oldSide.push(piece);
      if (!removed) newSide.push(piece);
      if ([oldSide, newSide].every((side) => side.at(-1)?.text.endsWith("\n") ?? true)) {
        groups.push(rowsOfSides(oldSide, newSide));
        [oldSide, newSide] = [[], []];
      }
    }
  }
  return [...groups.flat(), ...rowsOfSides(oldSide, newSide)];
}

/** Blank lines are all alike, and would pair the wrong paragraphs, so only common text ends a hunk. */
function hunksOf(before: string, after: string): Hunk[] {
  const changes = diffLines(before, after, { maxEditLength: MAX_LINE_EDITS });
  if (!changes) return [{ before, after }];
  let hunk: Hunk = { before: "", after: "" };
  const hunks = [hunk];
  for (const { value, added, removed } of changes) {
    if (added || removed || value.trim() === "") {
      if (!added) hunk.before += value;
      if (!removed) hunk.after += value;
    } else {
      hunk = { before: "", after: "" };
      hunks.push({ before: value, after: value }, hunk);
    }
  }
  return hunks;
}

/** Compares by lines, and then by words within each run of changed lines. */
export function markChanges(before: string, after: string): Row[] {
  return hunksOf(before, after).flatMap(rowsOfHunk);
}
