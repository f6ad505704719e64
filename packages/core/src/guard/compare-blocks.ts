import { parseBlocks } from "../parse/block-parser";
import { CODE_INDENT } from "../parse/indentation";
import { isRemoved } from "../print/print";
import {
  type Block,
  type Container,
  type Document,
  isContainer,
  type Marker,
  type TableRow,
  type TextTable,
} from "../tree/blocks";
import type { Syntax } from "../tree/syntax";
import { isSameContent, isSameList, withTidyAttributes } from "./compare-content";

/** What the block renders to, without its inline text and its children. `model` is the block as it was. */
function meaningOf(block: Block, model: Block, syntax: Syntax): unknown[] {
  switch (block.kind) {
    case "heading":
      return [block.level];
    case "fencedCode":
      return [
        withTidyAttributes(block.info, syntax),
        block.isClosed,
        ...block.body.map((line) => line.textAfterIndent(block.indent)),
      ];
    case "indentedCode":
      return block.lines.map((line) => line.textAfterIndent(CODE_INDENT));
    case "html":
    case "frontMatter":
      return block.lines.map(({ cleanText }, index) => (index === 0 ? cleanText.trimStart() : cleanText));
    case "marker":
    case "linkDefinition":
      return block.lines.map(({ text }) =>
        (model as Marker).role === "div" ? withTidyAttributes(text, syntax).replace(/^(:+)\s*/, "$1") : text,
      );
    case "textTable": {
      const { readCells } = model as TextTable;
      return readCells ? [readCells(block)] : block.lines.map(({ cleanText }) => cleanText.trimEnd());
    }
    case "table":
      return [block.rows.length, block.alignments.join(), syntax.columnProportionsOf?.(block)?.join()];
    case "list":
      return [block.isTight, block.isOrdered && block.children[0]!.marker];
    case "listItem":
      return [block.checked];
    case "footnoteDefinition":
      return [block.marker];
    default:
      return [];
  }
}

/** A missing cell renders as an empty one. */
function isSameRow({ cells }: TableRow, { cells: others }: TableRow): boolean {
  return (
    cells.every((cell, i) => (others[i] ? isSameContent(cell, others[i]) : cell.original === "")) &&
    others.slice(cells.length).every((cell) => cell.original === "")
  );
}

/** Compares two blocks without their children. */
function isSame(a: Block, b: Block, syntax: Syntax): boolean {
  if (a.kind !== b.kind) return false;
  if (!isContainer(a) && a.isVouchedFor) return true;
  if (!isSameList(meaningOf(a, a, syntax), meaningOf(b, a, syntax))) return false;
  if (a.kind === "table") return a.rows.every((row, i) => isSameRow(row, (b as typeof a).rows[i]!));
  return (a.kind !== "paragraph" && a.kind !== "heading") || isSameContent(a.content, (b as typeof a).content);
}

/** Pairs children by the place that the printer wrote them to, so that one fault does not hide the next. */
function compareChildren(before: Container, after: Container, output: Document, changed: Block[]): void {
  const { lineStarts, syntax } = output;
  const blocks: readonly Block[] = before.children;
  const others: readonly Block[] = after.children;
  let next = 0;
  let previous: Block = before;
  // What a faulty block swallows or spills is no fault of its own.
  let isExplained = false;
  for (let i = 0; i < blocks.length; i++) {
    const child = blocks[i]!;
    if (isRemoved(child)) continue;
    const place = child.printedAt;
    for (; next < others.length && lineStarts[others[next]!.firstLine]! < place; next++) {
      if (!isExplained) changed.push(previous);
      isExplained = true;
    }
    const faults = changed.length;
    if (next < others.length && lineStarts[others[next]!.firstLine] === place) {
      const other = others[next++]!;
      if (!isSame(child, other, syntax)) changed.push(child);
      else if (isContainer(child)) compareChildren(child, other as Container, output, changed);
      isExplained = changed.length > faults;
    } else if (!isExplained) {
      changed.push(child);
      isExplained = true;
    }
    previous = child;
  }
  const mayGrow = before.kind === "document" && before.appendix !== undefined;
  const isSurplus = (other: Block): boolean => !mayGrow || other.kind !== "linkDefinition";
  if (!isExplained && next < others.length && others.slice(next).some(isSurplus)) changed.push(previous);
}

/** The blocks of a printed tree that read differently in its output. */
export function findChangedBlocks(before: Document, output: string): Block[] {
  const changed: Block[] = [];
  const after = parseBlocks(output, before.syntax);
  compareChildren(before, after, after, changed);
  return changed;
}
