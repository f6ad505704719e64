import { CLOSING_TAG, OPENING_TAG } from "../../inlines/commonmark/html";
import { createLeaf } from "../../tree/build";
import type { Line } from "../../tree/line";
import { isIndentedAsCode } from "../indentation";
import type { BlockRule } from "../rules";
import { keepOpenPreformatted } from "./preformatted";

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

/** Raw HTML, up to its end mark or a blank line. */
export const htmlBlock: BlockRule = (line, parser) => {
  if (isIndentedAsCode(line, parser)) return false;
  const { text } = line;
  const endMark = ENDED_BY_MARK.find(([start]) => start.test(text))?.[1];
  const isLoneTag = !endMark && !BLOCK_TAG.test(text);
  // A lone tag continues a paragraph. On a lazy line, some releases of GitHub's renderer start a block instead.
  const isDisputed = isLoneTag && parser.paragraph !== undefined;
  if (isDisputed && (parser.isBelowParagraph(line) || parser.syntax.flavor !== "gfm")) return false;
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
};
