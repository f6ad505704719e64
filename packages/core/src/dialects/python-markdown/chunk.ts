import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { type Block, followsBlankLine } from "../../tree/blocks";
import type { Line } from "../../tree/line";
import { lastDescendant } from "../../tree/query";

// Python-Markdown cuts a text into chunks at blank lines. What a line means depends on how its chunk starts.

/** No real chunk has more blocks. The bound keeps a long run of fences from being walked again for each. */
const MAX_BLOCKS = 50;
const UNINDENTED_CHUNK = /\n[ \t]*\r?\n\S/g;

function endsChunk(block: Block): boolean {
  if (block.kind === "marker") return block.role === "admonition" || block.role === "abbreviation";
  return (
    block.kind === "heading" ||
    block.kind === "indentedCode" ||
    block.kind === "thematicBreak" ||
    block.kind === "linkDefinition" ||
    block.kind === "html"
  );
}

/** How the chunk that holds the line starts: with this line, with a list item, or with other text. */
export function chunkStartOf(line: Line, parser: BlockParser): "here" | "item" | "text" {
  const { paragraph } = parser;
  const innermost = parser.containerAt(parser.depth);
  let firstLine = paragraph ? paragraph[0]!.index : line.index;
  let block = lastDescendant(innermost);
  let start: "here" | "text" = paragraph ? "text" : "here";
  if (block === innermost) {
    if (!paragraph && firstLine === block.firstLine) return "here";
    return block.kind === "listItem" && firstLine <= block.firstLine + 1 ? "item" : start;
  }
  for (let count = 0; count < MAX_BLOCKS && block.lastLine + 1 === firstLine && !endsChunk(block); count++) {
    const { parent } = block;
    if (parent?.kind === "admonition" && parent !== innermost && !paragraph) break;
    if (!block.previous && parent?.kind === "listItem" && parent.firstLine === block.firstLine) return "item";
    if (block.kind === "listItem") return "item";
    start = "text";
    if (!block.previous || followsBlankLine(block)) break;
    firstLine = block.firstLine;
    block = lastDescendant(block.previous);
  }
  return start;
}

/** The rule, for a construct that must start its chunk. */
export function atChunkStart(rule: BlockRule): BlockRule {
  return (line, parser) => !parser.paragraph && chunkStartOf(line, parser) === "here" && rule(line, parser);
}

/** Keeps all as written from `start` up to the next chunk that is not indented. */
export function keepChunks(start: number, parser: BlockParser): void {
  const end = parser.finder.find(UNINDENTED_CHUNK, start);
  parser.keepInPlace(start, end < 0 ? parser.source.length : end);
}

/**
 * The rule, for a construct that needs its lines as they are in the container. In an item's first chunk
 * Python-Markdown leaves the indentation on, and may read text instead. Such a chunk stays as written.
 */
export function unlessInItemText(rule: BlockRule): BlockRule {
  return (line, parser) => {
    const container = parser.containerOf(line);
    const isOnMarkerLine =
      container.kind !== "document" && container.kind !== "blockquote" && container.firstLine === line.index;
    const isInItemText = isOnMarkerLine || (container.kind === "listItem" && chunkStartOf(line, parser) === "item");
    // Right below a quote, it is a part of the quote.
    const isQuoted = line.depth < parser.depth && parser.containerAt(line.depth + 1).kind === "blockquote";
    const { start } = isQuoted ? parser.containerAt(line.depth + 1) : (parser.paragraph?.[0] ?? line);
    if (!rule(line, parser)) return false;
    if (isInItemText || isQuoted) keepChunks(start, parser);
    return true;
  };
}
