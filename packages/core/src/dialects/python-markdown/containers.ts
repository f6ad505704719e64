import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { COLON } from "../../text/characters";
import { createContainer, createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { takeFootnoteMarker } from "../commonmark/footnote-definition";
import { openItem } from "../commonmark/list-item";
import { thematicBreak } from "../commonmark/thematic-break";
import { ADMONITION_OPENING } from "../sites/admonition";
import { chunkStartOf, keepChunks } from "./chunk";

const ITEM_MARKER = /^(?:[-+*]|\d+\.)(?=[ \t])/;

/** Anything else on the line makes it text. */
const WHOLE_OPENING = /^[!?=+]+[ \w\u00c0-\uffff-]*(?: ".*")?$/;

/** All of Python-Markdown's containers hold what is indented by four, however wide their marker is. */
function takeIndent(line: Line): boolean {
  if (!line.isBlank && line.indent < CODE_INDENT) return false;
  line.stripIndent(CODE_INDENT);
  return true;
}

function isBelowBlankLine({ source, index }: Line, { document: { lineStarts } }: BlockParser): boolean {
  return source.slice(lineStarts[index - 1], lineStarts[index]).trim() === "";
}

/** A list cannot start in the middle of a chunk. */
export const fourSpaceItem: BlockRule = (line, parser) => {
  const marker = line.indent < CODE_INDENT ? ITEM_MARKER.exec(line.source.slice(line.start, line.end))?.[0] : undefined;
  if (marker === undefined || chunkStartOf(line, parser) === "text") return false;
  const rest = line.copy().stripMarker(marker.length);
  // Two markers on a line share one indentation.
  if (ITEM_MARKER.test(`${rest.text} `)) keepChunks(line.start, parser);
  const item = createContainer("listItem", line, marker, line.indent + marker.length + rest.indent, CODE_INDENT);
  return openItem(item, marker.length > 1 ? "1." : "-", rest.stripIndent(Infinity), takeIndent, parser);
};

/** `!!! note` above an indented body. */
export const fourSpaceAdmonition: BlockRule = (line, parser) => {
  if (line.indent > 0 || !ADMONITION_OPENING.test(line.text)) return false;
  if (!WHOLE_OPENING.test(line.text)) keepChunks(line.start, parser);
  parser.openContainer(createContainer("admonition", line, "", 0, CODE_INDENT), line, takeIndent);
  return parser.addLeaf(createMarker([line], "admonition"));
};

/**
 * A line that is not indented ends an admonition, even in the middle of a paragraph. What it does to a definition,
 * an admonition further in or an item's other blocks depends on the lines above. It starts no block itself.
 */
export const lazyLine: BlockRule = (line, parser) => {
  if (line.depth === parser.depth) return false;
  if (!parser.paragraph) {
    const { kind, start } = parser.containerAt(line.depth + 1);
    const isNextItem = ITEM_MARKER.test(line.text) && chunkStartOf(line, parser) === "item";
    if (kind === "listItem" && !isBelowBlankLine(line, parser) && !isNextItem) keepChunks(start, parser);
    return false;
  }
  for (let depth = line.depth + 1; depth <= parser.depth; depth++) {
    const { kind, start } = parser.containerAt(depth);
    const isNextDefinition = kind === "definition" && line.first === COLON;
    if (kind === "admonition" && depth === line.depth + 1) parser.closeTo(line.depth);
    else if (kind === "admonition" || (kind === "definition" && !isNextDefinition)) keepChunks(start, parser);
  }
  return false;
};

/** `[^label]: text`, up to two blank lines. */
export const fourSpaceFootnote: BlockRule = (line, parser) => {
  const note = line.indent < CODE_INDENT ? takeFootnoteMarker(line, true) : undefined;
  const isSecondBlank = (next: Line): boolean => next.isBlank && isBelowBlankLine(next, parser);
  return note !== undefined && parser.openContainer(note, line, (next) => !isSecondBlank(next) && takeIndent(next));
};

/** `:   text`. Each line of the paragraph above it is a term, so that paragraph stays as it is. */
export const fourSpaceDefinition: BlockRule = (line, parser) => {
  if (line.indent >= CODE_INDENT || !/^:[ \t]/.test(line.source.slice(line.start, line.end))) return false;
  const terms = parser.closeTo(line.depth).children.at(-1);
  if (terms?.kind === "paragraph") parser.keepAsWritten(terms.start, terms.end);
  const rest = line.copy().stripMarker(1);
  // The marker takes three spaces, and four more make code.
  if (rest.indent >= 3 + CODE_INDENT) keepChunks((terms ?? line).start, parser);
  const block = createContainer("definition", line, ":", line.indent + 1 + rest.indent, CODE_INDENT);
  return parser.openContainer(block, rest.stripIndent(Infinity), takeIndent);
};

/** Three spaces between its marks make a rule a list item. */
export const closeSetRule: BlockRule = (line, parser) => !/ {3}|\t/.test(line.text) && thematicBreak(line, parser);
