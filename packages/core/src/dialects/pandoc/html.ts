import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesUpTo, linesWhile } from "../../parse/look-ahead";
import { LESS_THAN } from "../../text/characters";
import { createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { BLOCK_TAGS } from "../commonmark/html-block";

/** These end a paragraph wherever they stand. */
const ALWAYS_BLOCK = `(?:${BLOCK_TAGS.replace("|iframe", "")}|canvas|hgroup|meta|output|pre|style|textarea)`;
/** These start a block, but are inline inside a paragraph. */
const SOMETIMES_BLOCK =
  "applet|area|audio|button|del|embed|iframe|ins|map|noscript|object|progress|script|source|svg|video";

const OPENS_BLOCK = new RegExp(`^<(/?)(${ALWAYS_BLOCK}|${SOMETIMES_BLOCK})(?=[\\s/>]|$)`, "i");
/** A tag that ends a paragraph wherever it stands. */
export const BLOCK_TAG = new RegExp(`^</?${ALWAYS_BLOCK}[\\s/>]`, "i");
const CLOSING_BLOCK_TAG = new RegExp(`^</(${ALWAYS_BLOCK}|${SOMETIMES_BLOCK})\\s*>`, "i");
const VERBATIM = /^(?:pre|script|style|textarea)$/i;
const STARTS_MARKDOWN_BLOCK = /^(?:```|~~~|:::)/;

/** Whether the line starts with the closing tag of a block that may be open around it. */
export function closesHtml(line: Line, parser: BlockParser): boolean {
  if (line.first !== LESS_THAN || line.indent > 0 || !parser.syntax.extensions.rawHtml) return false;
  const name = CLOSING_BLOCK_TAG.exec(line.text)?.[1];
  return name !== undefined && parser.openTags.has(name.toLowerCase());
}

function endOf(closing: string, from: number, parser: BlockParser): number {
  const found = parser.finder.find(closing, from);
  return found < 0 ? -1 : found + closing.length;
}

/** The offset after the comment, tag or verbatim element at the line's start, or -1. */
function rawEnd(line: Line, parser: BlockParser): number {
  const { text, start } = line;
  if (text.startsWith("<!--")) return endOf("-->", start, parser);
  if (text.startsWith("<?") || /^<!doctype/i.test(text)) return endOf(">", start, parser);
  const [, isClosing, name] = OPENS_BLOCK.exec(text) ?? [];
  if (!name) return -1;
  const { markdownInHtmlBlocks, nativeDivs } = parser.syntax.extensions;
  const holdsMarkdown = !VERBATIM.test(name) && (markdownInHtmlBlocks || (nativeDivs && name.toLowerCase() === "div"));
  if (!isClosing) parser.openTags.add(name.toLowerCase());
  const elementEnd = isClosing || holdsMarkdown ? -1 : endOf(`</${name}>`, start, parser);
  return elementEnd >= 0 ? elementEnd : endOf(">", start, parser);
}

/** Lines of block-level HTML. The Markdown between the tags is read as usual, as their siblings. */
export const htmlLines: BlockRule = (line, parser) => {
  const end = line.indent < CODE_INDENT ? rawEnd(line, parser) : -1;
  if (end < 0) return false;
  const lines = linesUpTo(end, line, parser);
  const last = lines.pop()!;
  // Text after the tag starts a paragraph, which the next lines continue.
  const startsText = last.end > end && !last.text.endsWith(">");
  const name = OPENS_BLOCK.exec(line.text)?.slice(1).join("");
  const opensElement = name !== undefined && !name.startsWith("/") && !VERBATIM.test(name);
  const isTaken = (next: Line): boolean =>
    !next.isBlank &&
    (next.indent > 0 ? opensElement || startsText : startsText && !STARTS_MARKDOWN_BLOCK.test(next.text));
  const rest = linesWhile(last, parser, isTaken);

  // Pandoc takes the indentation of an element's first line off all its blocks, so none of them can move.
  const closing = opensElement && rest[1]?.indent ? endOf(`</${name}>`, end, parser) : -1;
  if (closing > rest.at(-1)!.end) parser.keepAsWritten(line.start, closing);
  const isComment = line.text.startsWith("<!--") && rest.length === 1 && !startsText;
  return parser.addLeaf(createMarker([...lines, ...rest], isComment ? "comment" : "html"));
};
