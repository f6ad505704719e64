import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { UNINDENTED_LINE } from "../../parse/look-ahead";
import { createContainer } from "../../tree/build";
import type { Line } from "../../tree/line";
import { openItem } from "../commonmark/list-item";
import { indentedExtent } from "./extent";
import { startsFencedCode } from "./fenced-code";
import { closesDiv } from "./fenced-div";
import { closesHtml } from "./html";
import { readListMarker, startsItem, styleOf } from "./list-marker";

/** Whether a line that is not indented ends the item above it. */
export function endsItem(line: Line, isInFirstChunk: boolean, parser: BlockParser): boolean {
  return (
    startsItem(line, parser.syntax) ||
    closesDiv(line, parser) ||
    closesHtml(line, parser) ||
    (isInFirstChunk && startsFencedCode(line, parser))
  );
}

/** The columns from an item's marker to its content. Five spaces are one space and indented code. */
export function spacesBeforeContent(rest: Line): number {
  return rest.isBlank ? Math.min(rest.indent, CODE_INDENT) : rest.indent > CODE_INDENT ? 1 : rest.indent;
}

const BORDER = /^[-=|+: ]+$/;

/**
 * Keeps an item in place whose first lines would read differently after a move. The spaces after a bare marker or
 * box count, and a border on the second line, if it came near the edge, would make the first a heading or a header.
 */
export function keepFragileStart(line: Line, rest: Line, parser: BlockParser): void {
  const below = parser.lineAfter(line);
  const second = below && !below.isBlank ? below : undefined;
  const isBare = rest.isBlank || /^\[[ xX]\]$/.test(rest.text);
  // A bullet wins over both.
  const isAboveBorder = second && second.indent > 0 && BORDER.test(second.text) && !"-+*".includes(line.text[0]!);
  if (!isBare && !isAboveBorder) return;
  const end = parser.finder.find(UNINDENTED_LINE, line.end);
  parser.keepInPlace(line.start, Math.max((second ?? line).end, end < 0 ? line.source.length : end));
}

function startItem(
  line: Line,
  parser: BlockParser,
  isWanted: (marker: string, continuesList: boolean) => boolean,
): boolean {
  const marker = readListMarker(line, parser.syntax);
  if (marker === undefined) return false;
  const above = parser.containerOf(line).children.at(-1);
  const styleAbove = above?.kind === "list" ? above.style : undefined;
  const style = styleOf(marker, styleAbove);
  if (!isWanted(marker, style === styleAbove)) return false;

  const rest = line.copy().stripMarker(marker.length);
  const spaces = spacesBeforeContent(rest);
  const markerWidth = line.indent + marker.length + spaces;
  // An example's label can be long, so its content is always indented by four.
  const contentIndent = style.includes("@") || parser.syntax.indentsItemsByFour ? CODE_INDENT : markerWidth;
  const item = createContainer(
    "listItem",
    line,
    marker,
    Math.max(markerWidth, line.indent + marker.length + 1),
    contentIndent,
  );
  keepFragileStart(line, rest, parser);
  const continues = indentedExtent(line, contentIndent, parser, (next, isFirst) => endsItem(next, isFirst, parser));
  return openItem(item, style, rest.stripIndent(spaces), continues, parser);
}

/** A bullet, or a further item of the list above. These win over headings and tables. */
export const bulletOrNextItem: BlockRule = (line, parser) =>
  startItem(line, parser, (marker, continuesList) => marker.length === 1 || continuesList);

/** The first item of an ordered list, which loses to headings and tables. */
export const firstOrderedItem: BlockRule = (line, parser) => startItem(line, parser, () => true);
