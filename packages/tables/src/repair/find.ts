import type { Block, Document } from "@mdfix/core";
import { forEachBlock, matchEnd } from "@mdfix/core/internal";
import { mayHideTable } from "../cells";
import type { TableLayoutOptions } from "../format";
import { renderTable } from "../render";
import { readMismatchedTable, readTableBody } from "./by-line";
import { readFlowed } from "./flowed";
import { rowsWithoutDelimiter } from "./missing-delimiter";
import { type Doubt, isReading, type Reading, type TableFault } from "./reading";
import { runFrom, textOf } from "./run";

/** A table that is broken, and what `repairTables` does about it. */
export interface BrokenTable {
  /** The neighbouring blocks that its lines are parsed as. */
  readonly blocks: readonly Block[];
  /** What is wrong, or why it cannot be mended, as a sentence. */
  readonly message: string;
  /** The lines that replace the blocks, without container prefixes. Absent where a repair would have to guess. */
  readonly mended: string | undefined;
  /** It is sound rows, but without the delimiter row that would tell its header. */
  readonly lacksDelimiter?: boolean;
}

const DESCRIPTIONS: Record<TableFault, string> = {
  "line-breaks": "rows that are run together or wrapped",
  "delimiter-length": "a delimiter row of the wrong length",
  "bare-pipe": "an unescaped `|` inside a cell",
  "surplus-cells": "a row with more cells than the header",
};

function write(
  { before, after, rows, alignments, dashes }: Reading,
  first: Block,
  { style = "aligned", keepWidths }: TableLayoutOptions,
): string {
  const columns = rows.reduce((most, row) => Math.max(most, typeof row === "string" ? 0 : row.length), 0);
  const widen = <Cell>(cells: readonly Cell[], filler: Cell): Cell[] =>
    Array.from({ length: columns }, (_, column) => cells[column] ?? filler);
  const table = renderTable(
    rows.with(0, widen(rows[0] as string[], "")),
    widen(alignments, undefined),
    style,
    keepWidths ? dashes : undefined,
  );
  // A blank line would loosen a tight list, and above a table none is needed there.
  const gap = first.parent?.kind === "listItem" && first.parent.children.length === 1 ? "\n" : "\n\n";
  return (before && before + gap) + table + (after && `\n\n${after}`);
}

function readBlock(block: Block, document: Document, isAlone: boolean): Reading | Doubt | undefined {
  if (block.kind === "table") return readTableBody(block, document);
  if (!mayHideTable(block)) return undefined;
  const text = textOf(block, document);
  if (text === undefined) return undefined;
  const byLine = readMismatchedTable(block, document);
  const flowed = readFlowed(text, document, {
    allowsRaggedRows: isAlone && !byLine,
    allowsWrongDelimiter: isAlone && !byLine,
  });
  if (isAlone && isReading(byLine) && !byLine.faults.includes("delimiter-length")) return byLine;
  return isReading(flowed) ? flowed : isAlone ? (byLine ?? flowed) : flowed;
}

const BEFORE_DASH_OR_ROW = /[\s\\:]*-|[ \t]*[\r\n][\s>]*\|/y;

/** Every table has a pipe with a delimiter cell next to it, or with another row below. */
function hasTableEdge(source: string): boolean {
  // `indexOf` passes over text ten times as fast as a pattern.
  for (let at = 0; (at = source.indexOf("|", at) + 1) > 0;)
    if (matchEnd(BEFORE_DASH_OR_ROW, source, at) >= 0) return true;
  return false;
}

/** Lists a document's broken tables in order, and changes nothing. A linter can report and fix by it. */
export function findBrokenTables(document: Document, options: TableLayoutOptions = {}): BrokenTable[] {
  const found: BrokenTable[] = [];
  if (!hasTableEdge(document.source)) return found;
  // The last lines of the last table, and of the last run. Trying a run from each of its blocks would be quadratic.
  let takenUpTo = -1;
  let triedUpTo = -1;

  function add(blocks: readonly Block[], result: Reading | Doubt | undefined): void {
    if (!result) {
      const message = "This table has no delimiter row";
      if (rowsWithoutDelimiter(blocks[0]!)) found.push({ blocks, message, mended: undefined, lacksDelimiter: true });
      return;
    }
    takenUpTo = blocks.at(-1)!.lastLine;
    if (isReading(result)) {
      const message = `This table has ${result.faults.map((fault) => DESCRIPTIONS[fault]).join(", and ")}`;
      found.push({ blocks, message, mended: write(result, blocks[0]!, options) });
    } else {
      found.push({ blocks, message: `This table is broken, but ${result.doubt}`, mended: undefined });
    }
  }

  forEachBlock(document, (block) => {
    const mayStartTable = mayHideTable(block) || block.kind === "table" || block.kind === "heading";
    if (!mayStartTable || block.isIgnored || block.firstLine <= takenUpTo) return;
    if (!document.source.slice(block.start, block.end).includes("|")) return;
    if (block.kind === "heading" && block.lines.length === 1) return;

    const run = block.firstLine > triedUpTo ? runFrom(block, document) : undefined;
    if (!run || run.blocks.length < 2) return add([block], readBlock(block, document, true));
    triedUpTo = run.blocks.at(-1)!.lastLine;
    const whole = readFlowed(run.text, document, { allowsRaggedRows: false, allowsWrongDelimiter: false });
    if (isReading(whole)) return add(run.blocks, whole);
    add([block], readBlock(block, document, false));
  });
  return found;
}
