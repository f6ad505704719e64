import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { linesUpTo, linesWhile, UNINDENTED_LINE } from "../../parse/look-ahead";
import { createLeaf, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { BLOCK_TAGS } from "../commonmark/html-block";

const BLOCK_TAG = new RegExp(
  `^<(/?)(${BLOCK_TAGS}|canvas|math|noscript|object|output|pre|progress|script|style|textarea|video)(?=[\\s/>]|$)`,
  "i",
);
const VOID_TAG = /^(?:hr|link|base|col|param|track)$/i;

/** The offset after the tag that closes the element on this line, or else the furthest that the element can reach. */
function elementEnd(name: string, { start, depth: containers }: Line, { source, finder }: BlockParser): number {
  // Without the limit, each of many items that leave an element open would scan to the end.
  const outside = containers > 0 ? finder.find(UNINDENTED_LINE, start) : -1;
  const limit = outside < 0 ? source.length : outside;
  const tags = new RegExp(`<(/?)${name}(?=[\\s>])`, "gi");
  tags.lastIndex = start;
  for (let depth = 0, tag; (tag = tags.exec(source)) && tag.index < limit;)
    if ((depth += tag[1] ? -1 : 1) === 0) return tags.lastIndex;
  return limit;
}

/** An element runs to its closing tag, over blank lines, unless its `markdown` attribute asks for Markdown inside. */
export const rawElement: BlockRule = (line, parser) => {
  const { source, finder } = parser;
  const isComment = line.text.startsWith("<!--");
  const [, isClosing, name] = BLOCK_TAG.exec(line.text) ?? [];
  const tagEnd = isComment ? finder.find("-->", line.start) : name ? finder.find(">", line.start) : -1;
  if (tagEnd < 0 || (line.indent >= CODE_INDENT && line.depth > 0)) return false;

  const isRaw =
    name && !isClosing && !VOID_TAG.test(name) && !/\smarkdown\b|\/$/.test(source.slice(line.start, tagEnd));
  // Indented, the tag is text, and what it holds may be raw.
  if (name && line.indent > 0 && line.depth === 0 && /\smarkdown\b/.test(line.text))
    parser.keepAsWritten(line.start, elementEnd(name, line, parser));
  const lines = linesUpTo(
    isRaw && line.column + line.indent < CODE_INDENT ? elementEnd(name, line, parser) : tagEnd + 1,
    line,
    parser,
  );
  if (line.depth === 0 && (isRaw || isComment) && lines.at(-1)!.text.endsWith(">"))
    return parser.addLeaf(createLeaf("html", lines, { isUnclosed: false }));
  const rest = linesWhile(lines.pop()!, parser, (next) => !next.isBlank && !/^(?:```|~~~)/.test(next.text));
  return parser.addLeaf(createMarker([...lines, ...rest], "html"));
};
