// An HTML block ends at a blank line, so one table may reach over many blocks.
import type { Block } from "@mdfix/core";
import type { Leaf, Line } from "@mdfix/core/internal";

/** An offset into `textOf(block)`. `index` is the block's place among its siblings. */
export interface Place {
  readonly block: Leaf;
  readonly index: number;
  readonly offset: number;
}

/** From `<table` to after `</table>`, which an unclosed table lacks. */
interface TableSpan {
  /** `sourceOffset` is the start of its line in the document. */
  readonly start: Place & { readonly sourceOffset: number };
  readonly end: Place | undefined;
}

/**
 * A table's tag, or a stretch in which such a tag is only text; an unclosed stretch runs to the end. After a backtick,
 * the tag is being quoted.
 */
const TABLE_TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea|pre)[\s>][^]*?(?:<\/\1|$)|(?<!`)<table(?=[\s>/]|$)|<\/table\s*>/gi;

/** Matches a text that starts with a tag of a table's own structure. */
export const TABLE_PART = /^\s*<\/?(?:table|caption|col|colgroup|thead|tbody|tfoot|tr|td|th)(?:[\s>/]|$)/i;

/** A block's lines, without container prefixes and the block's own indentation. */
export function textOf(block: Leaf): string {
  if (block.kind === "paragraph") return block.content.text;
  return block.lines.map((line) => line.textAfterIndent(block.indent)).join("\n");
}

/** Pandoc reads Markdown between the tags, so to it each line of them is a marker. */
function isHtmlBlock(block: Leaf): boolean {
  return block.kind === "html" || (block.kind === "marker" && (block.role === "html" || block.role === "comment"));
}

/** Whether the block is HTML to its author. Indented rows below a blank line are parsed as code. */
export function isMarkup(block: Leaf): boolean {
  return isHtmlBlock(block) || (block.kind === "indentedCode" && TABLE_PART.test(block.lines[0]!.text));
}

/** The pieces of a block that are HTML, each with its offset. */
function markupIn(block: Leaf): [offset: number, html: string][] {
  if (block.kind !== "paragraph") return isMarkup(block) ? [[0, textOf(block)]] : [];
  const { inlines, text } = block.content;
  return inlines.filter(({ kind }) => kind === "html").map(({ start, end }) => [start, text.slice(start, end)]);
}

/** Finds the line of each offset into the block's text. The offsets must not go down. */
function lineFinder(block: Leaf): (offset: number) => Line {
  const texts = textOf(block).split("\n");
  let index = 0;
  let nextStart = texts[0]!.length + 1;
  return (offset) => {
    while (offset >= nextStart) nextStart += texts[++index]!.length + 1;
    return block.lines[index]!;
  };
}

/** The outermost tables among sibling blocks, in order. Each starts in an HTML block. */
export function locateTables(blocks: readonly Block[]): TableSpan[] {
  const spans: TableSpan[] = [];
  const open: number[] = [];
  blocks.forEach((block, index) => {
    if ("children" in block || (open.length === 0 && !isHtmlBlock(block))) return;
    const lineAt = lineFinder(block);
    for (const [offset, html] of markupIn(block)) {
      for (const { 0: tag, index: at } of html.matchAll(TABLE_TAG)) {
        if (/^<table/i.test(tag)) {
          const start = { block, index, offset: offset + at, sourceOffset: lineAt(offset + at).start };
          open.push(spans.push({ start, end: undefined }) - 1);
        } else if (tag.startsWith("</") && open.length > 0) {
          // The tables that opened since are nested in this one.
          const [outer] = spans.splice(open.pop()!);
          spans.push({ start: outer!.start, end: { block, index, offset: offset + at + tag.length } });
        }
      }
    }
  });
  return spans.filter(({ start }) => isHtmlBlock(start.block));
}
