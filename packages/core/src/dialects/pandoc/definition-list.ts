import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { createContainer, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { isCaptionOfTableBelow } from "./caption";
import { indentedExtent } from "./extent";
import { closesDiv } from "./fenced-div";
import { endsItem, keepFragileStart, spacesBeforeContent } from "./list-item";
import { hasDefinitionMarker } from "./list-marker";

/** One line above a definition, with at most one blank line between. */
export const term: BlockRule = (line, parser) => {
  const next = parser.lineAfter(line);
  const below = next?.isBlank ? parser.lineAfter(next) : next;
  if (!below || !hasDefinitionMarker(below) || (below !== next && isCaptionOfTableBelow(below, parser))) return false;
  return parser.addLeaf(createMarker([line], "term"));
};

/** Below a definition, a further term wins over whatever else its line could start. */
export const nextTerm: BlockRule = (line, parser) =>
  parser.containerOf(line).children.at(-1)?.kind === "definition" && !closesDiv(line, parser) && term(line, parser);

function followsTermOrDefinition(line: Line, parser: BlockParser): boolean {
  const above = parser.containerOf(line).children.at(-1);
  return above?.kind === "definition" || (above?.kind === "marker" && above.role === "term");
}

/** `: text` or `~ text`. Up to Pandoc 3.7 its content is indented by four; since then, as a list item's is. */
export const definition: BlockRule = (line, parser) => {
  if (!hasDefinitionMarker(line) || !followsTermOrDefinition(line, parser)) return false;
  const rest = line.copy().stripMarker(1);
  const isOld = parser.syntax.pandocCompat === "3.7";
  const spaces = isOld ? Math.min(rest.indent, CODE_INDENT - 1 - line.indent) : spacesBeforeContent(rest);
  const markerWidth = line.indent + 1 + Math.max(1, spaces);
  const contentIndent = isOld || parser.syntax.indentsItemsByFour ? CODE_INDENT : line.indent + 1 + spaces;
  if (rest.isBlank) keepFragileStart(line, rest, parser);
  const ends = (next: Line, isFirst: boolean): boolean => hasDefinitionMarker(next) || endsItem(next, isFirst, parser);
  const continues = indentedExtent(line, contentIndent, parser, ends);
  const block = createContainer("definition", line, line.source[line.start]!, markerWidth, contentIndent);
  return parser.openContainer(block, rest.stripIndent(spaces), continues);
};
