import { EQUALS, DASH } from "../../characters";
import { createHeading } from "../../tree/build";
import { readAtxHeading } from "../commonmark/atx-heading";
import { isUnderline } from "../commonmark/setext-heading";
import { contentOf } from "../paragraph";
import type { BlockRule } from "../rules";
import { keepCrossedLines } from "./crossing-spans";
import { isSetOffFromNoteMarker } from "./footnote-definition";

/** Not indented, and of any level. */
export const pandocAtxHeading: BlockRule = (line, parser) => {
  const heading =
    line.indent === 0 && !isSetOffFromNoteMarker(line, parser) ? readAtxHeading(line, parser.document) : undefined;
  if (heading) keepCrossedLines(heading, parser);
  return heading !== undefined && parser.addLeaf(heading);
};

/** One line above `===` or `---`. Pandoc and Python-Markdown know no title of several lines. */
export const oneLineSetextHeading: BlockRule = (line, parser) => {
  const below = parser.paragraph ? undefined : parser.lineAfter(line);
  if (!below || below.indent > 0 || (below.first !== EQUALS && below.first !== DASH) || !isUnderline(below))
    return false;
  // The line below is a part of the math, code or comment that this one opens.
  const leavesSpanOpen =
    ["$$", "`"].some((mark) => line.text.split(mark).length % 2 === 0) || /<!--(?!.*-->)/.test(line.text);
  if (leavesSpanOpen && parser.syntax.reader === "pandoc") return false;
  return parser.addLeaf(
    createHeading([line, below], below.first === EQUALS ? 1 : 2, contentOf([line], parser.document)),
  );
};
