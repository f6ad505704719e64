import { derive, type Dialect } from "../../parse/dialect";
import { matchEnd } from "../../text/characters";
import { commonmark } from "../commonmark";
import { commonmarkBlankLines } from "../commonmark/blank-lines";
import { htmlBlock } from "../commonmark/html-block";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { isLooseAttributes, ODD_SHAPES } from "../doubts/odd-shapes";
import { openElements } from "../doubts/open-elements";
import { rawElement } from "../python-markdown/raw-element";
import { SITE_EXTENSIONS } from "../sites/rules";
import { looseTerms } from "../sites/terms";
import {
  belowFenceInParenItem,
  INDENTED_BELOW_TAG,
  isReadOtherwise,
  runsIntoBlockAbove,
  specialText,
} from "./disputes";
import { liquidFence } from "./fenced-code";

/** A list interrupts text whatever number it starts with. */
const ANY_NUMBER = /\d+\.(?!\S)/y;

/** kramdown's GFM parser, after Liquid has run. */
export const jekyll: Dialect = derive(commonmark, {
  flavor: "jekyll",
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "verbatimHeadings"],
  blocks: [{ rule: liquidFence, starts: "`~{", pattern: "```|~~~|\\{%" }],
  // An element runs to its closing tag, and holds no Markdown unless it asks for it.
  replaces: [[htmlBlock, rawElement]],
  keeps: [specialText, looseTerms],
  doubts: [
    openElements,
    belowFenceInParenItem,
    keepDoubtful(...ODD_SHAPES, isLooseAttributes, runsIntoBlockAbove, isReadOtherwise, INDENTED_BELOW_TAG),
  ],
  mayStartLine: (text, offset) =>
    commonmark.mayStartLine(text, offset) && text[offset - 2] !== "\\" && matchEnd(ANY_NUMBER, text, offset) < 0,
  // What `{% include a %}` puts in ends in a line break, and one more would end the paragraph.
  breakDiffersFromSpace: (text, offset) => text.endsWith("%}", offset),
  needsTree: true,
  needsHeadingAtEdge: true,
  predictableEmphasis: "alone",
  curlsQuotesByMark: true,
  indentInCodeSpan: "own",
  keepsPipesInCode: true,
  markdownInHtml: "nowhere",
  mindsIndent: true,
  mindsTextBelowMarker: true,
  blankLines: {
    ...commonmarkBlankLines,
    // Each item is tight or loose by the blank line below it.
    isPlainlyLoose: () => false,
    mayPart: (above, below, extensions) =>
      above.parent!.kind === "document" &&
      above.kind !== "html" &&
      below.kind !== "html" &&
      commonmarkBlankLines.mayPart(above, below, extensions),
  },
});
