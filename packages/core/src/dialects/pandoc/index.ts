import { tidyAttributes } from "../../parse/attributes";
import { derive, type Dialect } from "../../parse/dialect";
import { matchEnd } from "../../text/characters";
import { hasTabsThatCount } from "../../tree/tabs";
import { BEFORE_SPEC, isMathBracket } from "../before-spec";
import { looksLikeItem } from "../before-spec/meant-lists";
import { commonmark } from "../commonmark";
import { DIRECTED_LINE, DRAWN_TABLE } from "../commonmark/foreign-lines";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { MALFORMED } from "../doubts/odd-shapes";
import { openElements } from "../doubts/open-elements";
import { TEX_LINES } from "../scholarly/tex-lines";
import { SITE_PARTS } from "../sites/rules";
import { endsInPandocAbbreviation } from "./abbreviations";
import { pandocBlankLines } from "./blank-lines";
import {
  belowOpenEnds,
  endsWithoutGap,
  isOddInMmd,
  joinsLineAbove,
  LIKE_MMD_METADATA,
  MAY_OPEN_BLOCK,
  mayBeOtherBlock,
  opensUnseenBlocks,
  STARTS_MMD_BLOCK,
  takesLineBelow,
} from "./doubts";
import { hiddenLinesIn, meantBreaksIn, wouldBecomeTerm } from "./line-breaks";
import { numberedFromElsewhere } from "./nested-numbers";
import { columnProportionsOf } from "./pipe-widths";
import { PANDOC_BLOCKS, PANDOC_INLINES } from "./rules";

const OPENING_FENCE = /^ *(?:```+[^`]*$|~~~)/;

/** Pandoc's Markdown. */
export const pandoc: Dialect = {
  ...commonmark,
  ...BEFORE_SPEC,
  flavor: "pandoc",
  reader: "pandoc",
  extensions: [
    "allSymbolsEscapable",
    "autoIdentifiers",
    "backtickCodeBlocks",
    "blankBeforeBlockquote",
    "blankBeforeHeader",
    "bracketedSpans",
    "citations",
    "definitionLists",
    "escapedLineBreaks",
    "exampleLists",
    "fancyLists",
    "fencedCodeAttributes",
    "fencedCodeBlocks",
    "fencedDivs",
    "footnotes",
    "gridTables",
    "headerAttributes",
    "implicitFigures",
    "implicitHeaderReferences",
    "inlineCodeAttributes",
    "inlineFootnotes",
    "inlineImages",
    "intrawordUnderscores",
    "lineBlocks",
    "markdownInHtmlBlocks",
    "multilineTables",
    "nativeDivs",
    "nativeSpans",
    "pandocTitleBlock",
    "pipeTables",
    "rawAttribute",
    "rawHtml",
    "rawTex",
    "simpleTables",
    "startnum",
    "strikeout",
    "subscript",
    "superscript",
    "tableCaptions",
    "taskLists",
    "texMathDollars",
    "yamlMetadataBlock",
  ],
  blocks: PANDOC_BLOCKS,
  paragraphParts: [...SITE_PARTS, TEX_LINES],
  keptLines: [DIRECTED_LINE, DRAWN_TABLE],
  inlines: PANDOC_INLINES,
  keeps: [numberedFromElsewhere],
  doubts: [
    belowOpenEnds,
    keepDoubtful(
      ...MALFORMED,
      opensUnseenBlocks,
      endsWithoutGap,
      joinsLineAbove,
      takesLineBelow,
      mayBeOtherBlock,
      MAY_OPEN_BLOCK,
    ),
  ],
  whenOn: { fourSpaceRule: () => ({ indentsItemsByFour: true }) },

  escapesSpace: true,
  breakDiffersFromSpace: endsInPandocAbbreviation,
  meantBreaksIn,
  dependsOnLines: (paragraph) => hasTabsThatCount(paragraph.content) || wouldBecomeTerm(paragraph),
  spacesAtBlockEnd: "break",
  indentInCodeSpan: "own",
  predictableEmphasis: "nested",
  parsesMath: true,
  tidyAttributes,
  moreMarks: "@^",
  canEscape: (character, extensions) =>
    commonmark.canEscape(character, extensions) && !isMathBracket(character, extensions),
  hiddenLinesIn,
  knowsAllSyntax: true,
  mayStartLine: (text, offset) => !looksLikeItem(text, offset),
  opensLaterBlock: (line) => OPENING_FENCE.test(line),
  opensTableWithDashes: true,
  markdownInHtml: "inside",
  blankLines: pandocBlankLines,
  columnProportionsOf,
  parsesMetadata: true,
};

/** Quarto: Pandoc's Markdown, after its chunks have run. */
export const quarto: Dialect = derive(pandoc, {
  flavor: "quarto",
  fileEndings: ["qmd"],
  extensions: [
    "executableCode",
    "rmarkdownInlineCode",
    "quartoCallouts",
    "quartoCrossrefs",
    "quartoInlineCode",
    "quartoShortcodes",
  ],
});

/** R Markdown, with bookdown's references. */
export const rmarkdown: Dialect = derive(pandoc, {
  flavor: "rmarkdown",
  fileEndings: ["Rmd", "Rmarkdown"],
  extensions: [
    "executableCode",
    "rmarkdownInlineCode",
    "bookdownEquationReferences",
    "bookdownReferences",
    "texMathSingleBackslash",
  ],
});

/** MultiMarkdown, as Pandoc reads it. */
export const multimarkdown: Dialect = {
  ...pandoc,
  flavor: "multimarkdown",
  doubts: [...pandoc.doubts, openElements, keepDoubtful(isOddInMmd, LIKE_MMD_METADATA)],
  mayStartLine: (text, offset) => pandoc.mayStartLine(text, offset) && matchEnd(STARTS_MMD_BLOCK, text, offset) < 0,
  // `[a] [b]` is a link, but not over two lines.
  breakDiffersFromSpace: (text, offset) =>
    (text[offset - 1] === "]" && text[offset + 1] === "[") || endsInPandocAbbreviation(text, offset),
  extensions: [
    "allSymbolsEscapable",
    "autoIdentifiers",
    "backtickCodeBlocks",
    "definitionLists",
    "footnotes",
    "implicitFigures",
    "implicitHeaderReferences",
    "inlineImages",
    "intrawordUnderscores",
    "listsWithoutPrecedingBlankline",
    "mmdHeaderIdentifiers",
    "mmdLinkAttributes",
    "mmdTitleBlock",
    "pipeTables",
    "rawAttribute",
    "rawHtml",
    "subscript",
    "superscript",
    "texMathDollars",
    "texMathDoubleBackslash",
  ],
};
