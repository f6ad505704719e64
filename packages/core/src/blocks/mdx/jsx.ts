import { skipSpaces } from "../../characters";
import { jsxEnd } from "../../inlines/mdx/jsx";
import { Marker } from "../../tree/blocks";
import { linesUpTo } from "../look-ahead";
import type { BlockRule } from "../rules";
import { endsLine } from "../sites/enclosed-lines";

/** JSX tags and expressions with nothing else on their lines. What stands between two such blocks is Markdown. */
export const jsxLines: BlockRule = (line, parser) => {
  const { source, finder } = parser;
  let end = line.start;
  do end = jsxEnd(source, skipSpaces(source, end), finder);
  while (end >= 0 && !endsLine(source, end));
  return end >= 0 && parser.addLeaf(new Marker(linesUpTo(end, line, parser), "jsx"));
};
