import { tidyAttributes } from "../parse/attributes";
import { parseBlocks } from "../parse/block-parser";
import { CODE_INDENT } from "../parse/indentation";
import { isRemoved } from "../print/print";
import {
  type Block,
  type Container,
  type Document,
  isContainer,
  type Leaf,
  type Table,
  type TextTable,
} from "../tree/blocks";
import type { Line } from "../tree/line";
import { isSameContent } from "./compare-content";

/** Compares the lines from `from` up to `to`, each without its block's indentation. */
function isSameCode(a: Leaf, b: Leaf, indentA: number, indentB: number, from: number, to: number): boolean {
  for (let i = from; i < to; i++) {
    if (a.lines[i]!.textAfterIndent(indentA) !== b.lines[i]!.textAfterIndent(indentB)) return false;
  }
  return true;
}

function isSameLines(a: Leaf, b: Leaf, textOf: (line: Line, index: number) => string): boolean {
  return a.lines.length === b.lines.length && a.lines.every((line, i) => textOf(line, i) === textOf(b.lines[i]!, i));
}

function isSameTable(a: Table, b: Table): boolean {
  if (a.alignments.join() !== b.alignments.join() || a.rows.length !== b.rows.length) return false;
  const proportionsOf = a.rows[0]!.cells[0]?.document.syntax.columnProportionsOf;
  if (proportionsOf?.(a)?.join() !== proportionsOf?.(b)?.join()) return false;
  return a.rows.every(({ cells }, row) => {
    const others = b.rows[row]!.cells;
    // A missing cell renders as an empty one.
    return (
      cells.every((cell, i) => (others[i] ? isSameContent(cell, others[i]) : cell.original === "")) &&
      others.slice(cells.length).every((cell) => cell.original === "")
    );
  });
}

function isSameTextTable(a: TextTable, b: TextTable): boolean {
  return a.readCells ? a.readCells(a) === a.readCells(b) : isSameLines(a, b, (line) => line.cleanText.trimEnd());
}

/** Compares two blocks without their children. */
function isSame(a: Block, b: Block): boolean {
  if (a.kind !== b.kind) return false;
  if (!isContainer(a) && a.isVouchedFor) return true;
  switch (a.kind) {
    case "paragraph":
      return isSameContent(a.content, (b as typeof a).content);
    case "heading":
      return a.level === (b as typeof a).level && isSameContent(a.content, (b as typeof a).content);
    case "fencedCode": {
      const other = b as typeof a;
      if (
        tidyAttributes(a.info) !== tidyAttributes(other.info) ||
        a.isClosed !== other.isClosed ||
        a.lines.length !== other.lines.length
      )
        return false;
      return isSameCode(a, other, a.indent, b.indent, 1, a.lines.length - (a.isClosed ? 1 : 0));
    }
    case "indentedCode": {
      const other = b as typeof a;
      return a.lines.length === other.lines.length && isSameCode(a, other, CODE_INDENT, CODE_INDENT, 0, a.lines.length);
    }
    case "html":
    case "frontMatter":
      return isSameLines(a, b as Leaf, (line, i) => (i === 0 ? line.cleanText.trimStart() : line.cleanText));
    case "marker":
      return isSameLines(a, b as Leaf, ({ text }) =>
        a.role === "div" ? tidyAttributes(text).replace(/^(:+)\s*/, "$1") : text,
      );
    case "textTable":
      return isSameTextTable(a, b as TextTable);
    case "linkDefinition":
      return isSameLines(a, b as Leaf, (line) => line.text);
    case "table":
      return isSameTable(a, b as Table);
    case "list": {
      const other = b as typeof a;
      if (a.isTight !== other.isTight || a.isOrdered !== other.isOrdered) return false;
      return !a.isOrdered || a.children[0]!.marker === other.children[0]!.marker;
    }
    case "listItem":
      return a.checked === (b as typeof a).checked;
    case "footnoteDefinition":
      return a.marker === (b as typeof a).marker;
    case "admonition":
    case "blockquote":
    case "definition":
    case "div":
    case "document":
    case "thematicBreak":
      return true;
  }
}

/** Pairs children by the place that the printer wrote them to, so that one fault does not hide the next. */
function compareChildren(before: Container, after: Container, lineStarts: readonly number[], changed: Block[]): void {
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
      if (!isSame(child, other)) changed.push(child);
      else if (isContainer(child)) compareChildren(child, other as Container, lineStarts, changed);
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
  compareChildren(before, after, after.lineStarts, changed);
  return changed;
}
