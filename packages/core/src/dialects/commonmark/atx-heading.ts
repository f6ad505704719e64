import type { BlockRule } from "../../parse/dialect";
import { isIndentedAsCode } from "../../parse/indentation";
import { HASH, isSpaceOrTab, skipRun, skipSpaces, trimmedEnd } from "../../text/characters";
import type { Document, Heading } from "../../tree/blocks";
import { createHeading } from "../../tree/build";
import { Content } from "../../tree/content";
import type { Line } from "../../tree/line";

/** `## Title ##` */
export function readAtxHeading(line: Line, document: Document): Heading | undefined {
  const { source } = line;
  const marksEnd = skipRun(source, line.start, HASH);
  const level = marksEnd - line.start;
  const start = skipSpaces(source, marksEnd);
  if (start === marksEnd && start < line.end) return undefined;

  let end = trimmedEnd(source, start, line.end);
  let closingStart = end;
  while (closingStart > start && source.charCodeAt(closingStart - 1) === HASH) closingStart--;
  if (isSpaceOrTab(source.charCodeAt(closingStart - 1))) end = trimmedEnd(source, start, closingStart);

  const lines = [line];
  return createHeading(lines, level, new Content(document, lines, start, end));
}

/** One to six `#` and a title. */
export const atxHeading: BlockRule = (line, parser) => {
  const heading = isIndentedAsCode(line, parser) ? undefined : readAtxHeading(line, parser.document);
  return heading !== undefined && heading.level <= 6 && parser.addLeaf(heading);
};
