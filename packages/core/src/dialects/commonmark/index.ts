import type { Dialect } from "../../parse/dialect";
import { startsAsWords } from "../../parse/prose";
import { dataBetweenMarks, foreignBlocks } from "./foreign-blocks";
import { DIRECTED_LINE, DRAWN_TABLE, FOREIGN_LINE } from "./foreign-lines";
import { githubQuirks } from "./github-quirks";
import { isClassicEscapable } from "./inlines/escape";
import { addLinkDefinitions } from "./link-definition";
import { COMMONMARK_BLOCKS, COMMONMARK_INLINES, COMMONMARK_PARTS } from "./rules";

/** CommonMark, with front matter. Most dialects start from it. */
export const commonmark: Dialect = {
  flavor: "commonmark",
  reader: "commonmark",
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
  keeps: [foreignBlocks, dataBetweenMarks, githubQuirks],
  doubts: [],
  whenOn: {},
  canEscape: (character, { allSymbolsEscapable }) => allSymbolsEscapable || isClassicEscapable(character),
  mayStartLine: startsAsWords,
};
