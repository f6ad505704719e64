import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { endsLine } from "../../parse/enclosed-lines";
import { isInside, linesUpTo, linesWhile } from "../../parse/look-ahead";
import { skipSpaces } from "../../text/characters";
import { Finder } from "../../text/finder";
import { createMarker } from "../../tree/build";
import { Content } from "../../tree/content";
import type { Line } from "../../tree/line";
import { jsxEnd } from "./jsx";

const MAX_QUOTED_LINES = 100;

function linesEnd(text: string, start: number, finder: Finder): number {
  let end = start;
  do end = jsxEnd(text, skipSpaces(text, end), finder);
  while (end >= 0 && !endsLine(text, end));
  return end;
}

/** In the source, a quote's `>` would seem to end a tag. */
function quotedEnd(line: Line, parser: BlockParser): number {
  const lines = linesWhile(line, parser, ({ index }) => index < line.index + MAX_QUOTED_LINES);
  const content = new Content(parser.document, lines, line.start, lines.at(-1)!.end);
  const end = linesEnd(content.text, 0, new Finder(content.text));
  return end < 0 ? -1 : content.sourceOffset(end);
}

/** JSX tags and expressions with nothing else on their lines. What stands between two such blocks is Markdown. */
export const jsxLines: BlockRule = (line, parser) => {
  const end = isInside(["blockquote"], line, parser)
    ? quotedEnd(line, parser)
    : linesEnd(parser.source, line.start, parser.finder);
  return end >= 0 && parser.addLeaf(createMarker(linesUpTo(end, line, parser), "jsx"));
};
