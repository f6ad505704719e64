import { compactLibrary } from "../../tsup.base";

/**
 * Members that neither a user nor another package sees. A user's minifier cannot shorten the names of members, so we
 * do. Those that a public type has are marked `@internal` there, and none may be written as a string.
 */
const HIDDEN_MEMBERS = [
  // Dialects and their rows
  "blocks keptLines leadingDefinitions needs paragraphParts pattern replaces rule starts switches unless",
  "whenOn without fileEndings",
  // Questions that only core asks
  "breakOpensMark escapesSpace hiddenLinesIn knowsAllSyntax lacksIndentedCode notesSpanAnyBlank opensLaterBlock",
  "readsAsOneParagraph ticksBoxByWholeLine trimsCodeSpans pandocRelease",
  // The block parser
  "accept addLeaf addText closeTo containerAt containerOf containers continuations failedSearches finder",
  "hasDisputedFences isBelowParagraph isProbe keepAsWritten keepInPlace keepUntilSettled lineAfter nextIndex openContainer",
  "openLeaf openTags read run startBlock startLeaf takeBlank takeText",
  // The inline parser
  "addOverlay bracket canClose canOpen delimiter holdsBracket isInOrder lastBacktickRuns lastStart linksStartFrom",
  "overlayEnd overlays searches",
  // Filling
  "chooseEnd hidden fillStretch firstBreakAfter hardBreaks isBreak",
  "limitFrom newline options prose refused solid stop verbatim",
  "breaksWideText hidesLineAt isOneColumnEach",
  // Printing
  "blankLineLength continuingPrefix copyLines lacksLastEnding lineEnding nextPrefix output prefixes writeBlock",
  "writeContainer writeGap writeLazyLine writeLeaf writeLine writeText",
  // Private members of the text's and the tree's classes
  "answers bounds found lineIndexAt lineOffsets measureIndent parsed",
];

export default compactLibrary(
  ["src/index.ts", "src/internal.ts", "src/dialects/flavors.ts"],
  new RegExp(`^(?:${HIDDEN_MEMBERS.join(" ").replaceAll(" ", "|")})$`),
);
