import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { keepOpenPreformatted } from "../../parse/preformatted";
import { createLeaf } from "../../tree/build";
import type { Line } from "../../tree/line";
import { CLOSING_TAG, OPENING_TAG } from "./inlines/html";

/** The tags that start an HTML block in CommonMark, as alternatives of a pattern. */
export const BLOCK_TAGS =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|" +
  "fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|" +
  "menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|" +
  "track|ul";

/** The kinds of HTML block that run to an end mark. */
const ENDED_BY_MARK: readonly (readonly [start: RegExp, end: RegExp])[] = [
  [/^<(?:script|pre|style|textarea)(?:[ \t>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![A-Za-z]/, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
];
const BLOCK_TAG = new RegExp(`^</?(?:${BLOCK_TAGS})(?:[ \\t>]|/>|$)`, "i");
const LONE_TAG = new RegExp(`^(?:${OPENING_TAG}|${CLOSING_TAG})$`);

/** Adds raw HTML. A lone tag continues an open paragraph, unless `loneTagInterrupts`. */
export function addHtmlBlock(line: Line, parser: BlockParser, loneTagInterrupts: boolean): boolean {
  if (isIndentedAsCode(line, parser)) return false;
  const { text } = line;
  const endMark = ENDED_BY_MARK.find(([start]) => start.test(text))?.[1];
  const isLoneTag = !endMark && !BLOCK_TAG.test(text);
  const isDisputed = isLoneTag && parser.paragraph !== undefined;
  if (isDisputed && !loneTagInterrupts) return false;
  if (isLoneTag && !LONE_TAG.test(text)) return false;

  const lines: Line[] = [];
  let next: Line | undefined = line;
  for (; next && (endMark || !next.isBlank); next = parser.lineAfter(next)) {
    lines.push(next);
    if (endMark?.test(next.text)) break;
  }
  const block = createLeaf("html", lines, { isUnclosed: endMark !== undefined && !next });
  block.continuesParagraph = isDisputed;
  if (!endMark || block.isUnclosed) keepOpenPreformatted(line.source.slice(block.start, block.end), block, parser);
  return parser.addLeaf(block);
}

/** Raw HTML, up to its end mark or a blank line. */
export const htmlBlock: BlockRule = (line, parser) => addHtmlBlock(line, parser, false);
