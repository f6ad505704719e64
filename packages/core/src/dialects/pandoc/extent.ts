import type { BlockParser, Continuation } from "../../parse/block-parser";
import type { Line } from "../../tree/line";
import { startsItem } from "./list-marker";

/**
 * Pandoc settles where an item ends before it reads the blocks in it. Indented lines belong to it, and so do
 * others right below a line of it, in code too, unless `endsItem` says no.
 */
export function indentedExtent(
  first: Line,
  contentIndent: number,
  parser: BlockParser,
  endsItem: (line: Line, isInFirstChunk: boolean) => boolean,
): Continuation {
  let lastLine = first.index;
  let isInFirstChunk = true;
  for (let line = parser.lineAfter(first); line; line = parser.lineAfter(line)) {
    if (line.isBlank) {
      isInFirstChunk = false;
      continue;
    }
    if (line.indent < contentIndent && (line.index > lastLine + 1 || endsItem(line, isInFirstChunk))) break;
    if (line.indent >= contentIndent && isInFirstChunk) {
      isInFirstChunk = !endsItem(line, true) && !startsItem(line.copy().stripIndent(Infinity), parser.syntax);
    }
    lastLine = line.index;
  }
  return (line) => {
    if (line.index > lastLine) return false;
    if (line.indent >= contentIndent || line.isBlank) line.stripIndent(contentIndent);
    return true;
  };
}
