import { HASH, isSpaceOrTab, skipRun, skipSpaces, trimmedEnd } from "../../characters";
import { Heading } from "../../tree/blocks";
import { Content } from "../../tree/content";
import { isIndentedAsCode } from "../indentation";
import type { BlockRule } from "../rules";

/** `## Title ##` */
export const atxHeading: BlockRule = (line, parser) => {
  if (isIndentedAsCode(line, parser)) return false;
  const { source } = line;
  const marksEnd = skipRun(source, line.start, HASH);
  const level = marksEnd - line.start;
  const start = skipSpaces(source, marksEnd);
  if (level > 6 || (start === marksEnd && start < line.end)) return false;

  let end = trimmedEnd(source, start, line.end);
  let closingStart = end;
  while (closingStart > start && source.charCodeAt(closingStart - 1) === HASH) closingStart--;
  if (isSpaceOrTab(source.charCodeAt(closingStart - 1))) end = trimmedEnd(source, start, closingStart);

  const lines = [line];
  return parser.addLeaf(new Heading(lines, level, new Content(parser.document, lines, start, end)));
};
