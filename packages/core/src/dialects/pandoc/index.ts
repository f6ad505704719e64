import { derive, type Dialect } from "../../parse/dialect";
import { matchEnd } from "../../text/characters";
import { commonmark } from "../commonmark";
import { BEFORE_SPEC, isMathBracket } from "../commonmark/before-spec";
import { DIRECTED_LINE, DRAWN_TABLE } from "../commonmark/foreign-lines";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { MALFORMED } from "../doubts/odd-shapes";
import { TEX_LINES } from "../scholarly/tex-lines";
import { SITE_PARTS } from "../sites/rules";
import { endsInPandocAbbreviation } from "./abbreviations";
import { pandocBlankLines } from "./blank-lines";
import {
  belowOpenEnds,
  endsWithoutGap,
  isOddInMmd,
  joinsLineAbove,
  opensUnseenBlocks,
  STARTS_MMD_BLOCK,
} from "./doubts";
import { numberedFromElsewhere } from "./nested-numbers";
import { columnProportionsOf } from "./pipe-widths";
import { PANDOC_BLOCKS, PANDOC_INLINES } from "./rules";

const OPENING_FENCE = /^ *(?:```+[^`]*$|~~~)/;

/** Pandoc's Markdown. */
export const pandoc: Dialect = {
  ...commonmark,
  ...BEFORE_SPEC,
  ...pandocBlankLines,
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
  doubts: [belowOpenEnds, keepDoubtful(...MALFORMED, opensUnseenBlocks, endsWithoutGap, joinsLineAbove)],
  whenOn: { fourSpaceRule: () => ({ indentsItemsByFour: true }) },

  escapesSpace: true,
  breakDiffersFromSpace: endsInPandocAbbreviation,
  spacesAtBlockEnd: "break",
  indentInCodeSpan: "own",
  predictableEmphasis: "nested",
  parsesMath: true,
  parsesAttributes: true,
  moreMarks: "@^",
  canEscape: (character, extensions) =>
    commonmark.canEscape(character, extensions) && !isMathBracket(character, extensions),
  provesProse: false,
  mayStartLine: () => true,
  opensLaterBlock: (line) => OPENING_FENCE.test(line),
  opensTableWithDashes: true,
  takesLineForTerm: true,
  markdownInHtml: "inside",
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
  doubts: [...pandoc.doubts, keepDoubtful(isOddInMmd)],
  mayStartLine: (text, offset) => matchEnd(STARTS_MMD_BLOCK, text, offset) < 0,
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
