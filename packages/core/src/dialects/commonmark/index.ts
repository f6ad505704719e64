import type { Dialect } from "../../parse/dialect";
import { startsAsWords } from "../../parse/prose";
import { commonmarkBlankLines } from "./blank-lines";
import { dataBetweenMarks, foreignBlocks } from "./foreign-blocks";
import { DIRECTED_LINE, DRAWN_TABLE, FOREIGN_LINE } from "./foreign-lines";
import { isClassicEscapable } from "./inlines/escape";
import { addLinkDefinitions } from "./link-definition";
import { COMMONMARK_BLOCKS, COMMONMARK_INLINES, COMMONMARK_PARTS } from "./rules";

/** CommonMark, with front matter. Most dialects start from it. */
export const commonmark: Dialect = {
  flavor: "commonmark",
  reader: "commonmark",
  fileEndings: [],
  extensions: [
    "allSymbolsEscapable",
    "backtickCodeBlocks",
    "escapedLineBreaks",
    "fencedCodeBlocks",
    "inlineImages",
    "intrawordUnderscores",
    "rawHtml",
    "startnum",
    "tomlMetadataBlock",
    "yamlMetadataBlock",
  ],
  blocks: COMMONMARK_BLOCKS,
  paragraphParts: COMMONMARK_PARTS,
  keptLines: [DIRECTED_LINE, DRAWN_TABLE, FOREIGN_LINE],
  inlines: COMMONMARK_INLINES,
  leadingDefinitions: addLinkDefinitions,
  keeps: [foreignBlocks, dataBetweenMarks],
  doubts: [],
  whenOn: {},

  expandsTabsByColumn: false,
  readsBreakAsSpace: true,
  escapesSpace: false,
  breakDiffersFromSpace: () => false,
  spacesAtBlockEnd: "dropped",
  indentInCodeSpan: "none",
  trimsCodeSpans: false,

  predictableEmphasis: "all",
  curlsQuotesByMark: false,
  parsesMath: false,
  parsesAttributes: false,
  moreMarks: "",
  canEscape: (character, { allSymbolsEscapable }) => allSymbolsEscapable || isClassicEscapable(character),
  ticksBoxByWholeLine: false,

  decidesByLineStart: true,
  hasPlainBlocks: true,
  opensLaterBlock: () => false,
  provesProse: true,
  mayStartLine: startsAsWords,
  listsInterruptText: true,
  readsChunks: false,
  underlinesAnyLine: false,
  opensTableWithDashes: false,
  takesLineForTerm: false,
  closesHeadingWithoutSpace: false,

  hasIndentedCode: true,
  allowsIndentedHeading: true,
  dropsIndent: true,
  indentsItemsByFour: false,
  readsTextBelowMarkerAlike: true,
  notesNeedIndentedBlanks: true,
  markdownInHtml: "beside",

  ...commonmarkBlankLines,

  splitsCodeInCells: true,
  columnProportionsOf: undefined,
  parsesMetadata: false,
};
