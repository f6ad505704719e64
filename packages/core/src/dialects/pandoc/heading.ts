import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { contentOf } from "../../parse/paragraph";
import { codeAt, DASH, EQUALS, isSpaceOrTab } from "../../text/characters";
import { createHeading } from "../../tree/build";
import type { Line } from "../../tree/line";
import { isOnIndentingMarkerLine } from "../../tree/query";
import { readAtxHeading } from "../commonmark/atx-heading";
import { isUnderline } from "../commonmark/setext-heading";
import { keepCrossedLines } from "./crossing-spans";

/** Whether Pandoc sees no indentation at all before the line. */
function isAtEdge(line: Line, parser: BlockParser): boolean {
  const isSetOff = isSpaceOrTab(codeAt(line.source, line.start - 1));
  return line.indent === 0 && !(isSetOff && isOnIndentingMarkerLine(parser.containerOf(line), line.index));
}

/** Not indented, and of any level. */
export const pandocAtxHeading: BlockRule = (line, parser) => {
  const heading = isAtEdge(line, parser) ? readAtxHeading(line, parser.document) : undefined;
  if (heading) keepCrossedLines(heading, parser);
  return heading !== undefined && parser.addLeaf(heading);
};

/** Whether the line below is a part of the math, code or comment that this one opens. */
function leavesSpanOpen({ text }: Line): boolean {
  return ["$$", "`"].some((mark) => text.split(mark).length % 2 === 0) || /<!--(?!.*-->)/.test(text);
}

/** One line above `===` or `---`. Pandoc and Python-Markdown know no title of several lines. */
export function oneLineSetextHeading(isNoTitle?: (line: Line) => boolean): BlockRule {
  return (line, parser) => {
    const below = parser.paragraph ? undefined : parser.lineAfter(line);
    if (!below || below.indent > 0 || (below.first !== EQUALS && below.first !== DASH) || !isUnderline(below))
      return false;
    if (isNoTitle?.(line)) return false;
    return parser.addLeaf(
      createHeading([line, below], below.first === EQUALS ? 1 : 2, contentOf([line], parser.document)),
    );
  };
}

/** An underlined title, unless a span runs on from it. */
export const pandocSetextHeading = oneLineSetextHeading(leavesSpanOpen);
