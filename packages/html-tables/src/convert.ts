import { apply, type Block, type Document, type Options, type Transform } from "@mdfix/core";
import {
  followsBlankLine,
  forEachBlock,
  ignoredRanges,
  isContainer,
  type Leaf,
  positionAt,
  Ranges,
  type TransformContext,
} from "@mdfix/core/internal";
import type { TableOptions } from "@mdfix/tables";
import { Unconvertible } from "./dom";
import { locateTables, type Place, textOf } from "./locate";
import { sourceOf } from "./source";
import { writeTable } from "./write-table";

/** A stretch of a block's text, and the blocks of Markdown that replace it. */
interface Cut {
  readonly from: number;
  readonly to: number;
  readonly blocks: readonly string[];
}

/** Below these, a table needs no blank line. */
const CLOSED_BLOCKS: ReadonlySet<Block["kind"]> = new Set(["heading", "thematicBreak", "fencedCode"]);

/** What is left of the block around its cuts becomes blocks of its own. */
function rewrite(block: Leaf, cuts: readonly Cut[]): void {
  const text = textOf(block);
  const parts = cuts.flatMap(({ from, blocks }, index) => [
    text.slice(cuts[index - 1]?.to ?? 0, from).trim(),
    ...blocks,
  ]);
  block.replacement = [...parts, text.slice(cuts.at(-1)!.to).trim()].filter(Boolean).join("\n\n") || null;
  block.isDedented = block.kind === "indentedCode";
  if (block.replacement === null) return;
  const { previous, next } = block;
  const startsWithTable = parts[0] === "";
  if (startsWithTable && previous && !followsBlankLine(block) && !CLOSED_BLOCKS.has(previous.kind)) {
    block.blankLinesBefore = 1;
  }
  if (next && !followsBlankLine(next)) next.blankLinesBefore = 1;
}

/** The names that the document's links lead to, or may. */
function fragmentsIn({ source }: Document): Set<string> {
  return new Set(Array.from(source.matchAll(/[("'\s<=]#([^\s)"'>#]+)/g), (match) => match[1]!));
}

/** A pipe table has no place for an `id`. That matters only where a link needs it. */
function checkLinkTargets(html: string, fragments: ReadonlySet<string>): void {
  for (const [, tagName, id] of html.matchAll(/<(\w+)\s(?:[^<>]*?\s)?id=["']?([^\s"'<>]+)/gi)) {
    if (tagName!.toLowerCase() !== "a" && fragments.has(id!)) throw new Unconvertible(`holds the link target #${id}`);
  }
}

/** Where no Markdown is read inside an HTML element, a pipe table there would be text. */
function checkSurroundings({ block, offset }: Place, { syntax }: Document): void {
  if (syntax.markdownInHtml === "nowhere" && offset > 0 && !/^<table/i.test(block.lines[0]!.text)) {
    throw new Unconvertible("is inside other HTML");
  }
}

/**
 * The starts of the elements that are ignored only because Pandoc would read their indented content differently if
 * a part of it moved. Such an element can still be replaced as a whole.
 */
function replaceableStarts({ document, range }: TransformContext): Set<number> {
  const starts = new Set<number>();
  if (document.syntax.markdownInHtml !== "inside") return starts;
  const ignored = Ranges.of(ignoredRanges(document, "format"));
  let outerEnd = 0;
  for (const [start, end] of document.verbatimRanges.toSorted((a, b) => a[0] - b[0])) {
    const isTable = /^<table/i.test(document.source.slice(start, end));
    const isInRange =
      !range ||
      (positionAt(document, start).line >= range.startLine && positionAt(document, end - 1).line <= range.endLine);
    if (isTable && isInRange && start >= outerEnd && !ignored.overlaps(start, end)) starts.add(start);
    outerEnd = Math.max(outerEnd, end);
  }
  return starts;
}

function convertAll(context: TransformContext, { style }: TableOptions): void {
  const { document, warn } = context;
  const replaceable = replaceableStarts(context);
  const fragments = fragmentsIn(document);
  forEachBlock(document, (container) => {
    if (!isContainer(container)) return;
    const siblings = container.children;
    const cuts = new Map<Leaf, Cut[]>();
    for (const { start, end } of locateTables(siblings)) {
      const blocks = siblings.slice(start.index, (end ?? start).index + 1);
      if (blocks.some(({ isIgnored }) => isIgnored) && !replaceable.has(start.block.start)) continue;
      try {
        if (!end) throw new Unconvertible("is never closed");
        checkSurroundings(start, document);
        const source = sourceOf(siblings, start, end);
        checkLinkTargets(source.html, fragments);
        const markdown = writeTable(source, document, style);
        for (const block of blocks as Leaf[]) {
          const to = block === end.block ? end.offset : Infinity;
          const cut =
            block === start.block ? { from: start.offset, to, blocks: markdown } : { from: 0, to, blocks: [] };
          if (cuts.has(block)) cuts.get(block)!.push(cut);
          else cuts.set(block, [cut]);
        }
      } catch (error) {
        if (!(error instanceof Unconvertible)) throw error;
        warn(start.sourceOffset, "html-table-kept", `This table ${error.message}, so it stays HTML`);
      }
    }
    cuts.forEach((blockCuts, block) => rewrite(block, blockCuts));
  });
}

/** `convertHtmlTables` as a value for `apply`. */
export function convertHtmlTablesTransform(options: TableOptions = {}): Transform {
  return {
    isRepair: true,
    visitors: (context) => ({
      finish() {
        if (/<table/i.test(context.document.source)) convertAll(context, options);
      },
    }),
  };
}

/**
 * Turns a document's `<table>` elements into pipe tables. One that a pipe table cannot hold stays as written, with
 * an `html-table-kept` warning.
 */
export function convertHtmlTables(text: string, options: TableOptions & Options = {}): string {
  return apply(text, [convertHtmlTablesTransform(options)], options);
}
