import type { Block, Inline } from "@mdfix/core";
import type { Paragraph } from "@mdfix/core/internal";
import { Unconvertible } from "./dom";
import { isMarkup, type Place, TABLE_PART, textOf } from "./locate";

/** Stands in the HTML for a paragraph of Markdown, whose place in `paragraphs` is its `index` attribute. */
export const MARKDOWN_TAG = "mdfix-markdown";

/** A table's HTML, and the Markdown that stood between blank lines in its cells. */
export interface TableSource {
  readonly html: string;
  readonly paragraphs: readonly string[];
}

/** The inlines that mean the same whether a text is read as Markdown or as HTML. */
export const SAME_IN_HTML: ReadonlySet<Inline["kind"]> = new Set(["html", "entity", "bareUrl", "email", "brackets"]);

function holdsTableTags({ content: { inlines, text } }: Paragraph): boolean {
  return inlines.some(({ kind, start, end }) => kind === "html" && TABLE_PART.test(text.slice(start, end)));
}

function onOneLine({ content: { inlines, text } }: Paragraph): string {
  let line = "";
  let offset = 0;
  for (const { kind, start, end } of inlines) {
    if (kind !== "hardBreak") continue;
    line += `${text.slice(offset, start)}<br>`;
    offset = end;
  }
  return (line + text.slice(offset)).replace(/\n[ \t]*/g, " ");
}

/** Joins the blocks that a table reaches over. */
export function sourceOf(siblings: readonly Block[], start: Place, end: Place): TableSource {
  const paragraphs: string[] = [];
  const pieces = siblings.slice(start.index, end.index + 1).map((block) => {
    if (block.kind === "paragraph" && !holdsTableTags(block)) {
      return `<p><${MARKDOWN_TAG} index="${paragraphs.push(onOneLine(block)) - 1}"></${MARKDOWN_TAG}></p>`;
    }
    const isHtml = block.kind === "paragraph" && block.content.inlines.every(({ kind }) => SAME_IN_HTML.has(kind));
    if ("children" in block || !(isHtml || isMarkup(block))) throw new Unconvertible("holds a block of Markdown");
    return textOf(block).slice(block === start.block ? start.offset : 0, block === end.block ? end.offset : undefined);
  });
  return { html: pieces.join("\n"), paragraphs };
}
