import type { Leaf, Paragraph } from "../tree/blocks";
import type { BlockParser } from "./block-parser";

const PREFORMATTED_TAG = /<(\/?)(pre|script|style|textarea)(?![^\s>])/gi;

/** After `<div><pre>` and a blank line come Markdown blocks, whose white space the browser shows. */
export function keepOpenPreformatted(html: string, block: Leaf, parser: BlockParser): void {
  const last = [...html.matchAll(PREFORMATTED_TAG)].at(-1);
  if (!last || last[1] === "/") return;
  const end = parser.finder.find(`</${last[2]}`, block.end);
  if (end >= 0 || block.kind === "html") parser.keepAsWritten(block.start, end + 1 || parser.source.length);
}

/** The same for a `<pre>` in the middle of a paragraph. */
export function keepOpenInlinePre(paragraph: Paragraph, parser: BlockParser): void {
  const found = parser.finder.find("<pre", paragraph.start);
  if (found < 0 || found >= paragraph.end) return;
  const { content } = paragraph;
  const tags = content.inlinesOf(content.text).filter(({ kind }) => kind === "html");
  keepOpenPreformatted(tags.map(({ start, end }) => content.text.slice(start, end)).join(""), paragraph, parser);
}
