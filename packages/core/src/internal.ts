// What the other @mdfix packages share. They pin core's exact version; nothing here is offered to other programs.
export { ignoredRanges } from "./apply/ignore-comments";
export type { TransformContext, Visitors } from "./apply/transform";
export { readDelimiterRow } from "./blocks/commonmark/pipe-table";
export { CODE_INDENT } from "./blocks/indentation";
export { spacesAfterMarker } from "./blocks/pandoc/list-marker";
export { columnProportionsOf, delimiterCellsOf, PANDOC_COLUMNS } from "./blocks/pandoc/pipe-widths";
export { isDashLine } from "./blocks/pandoc/text-table";
export { mayBeLineOf } from "./blocks/probe";
export { characterAt, characterBefore, matchEnd, PIPE, PLUS, skipSpaces, trimmedEnd } from "./characters";
export { assertOneOf } from "./choices";
export { applyEdits, type Edit, type Span } from "./edits";
export { flavorOfPath, MARKDOWN_EXTENSIONS } from "./file-names";
export { mayBreakWideText } from "./fill/east-asian";
export { fill } from "./fill/fill";
export { endsInPandocAbbreviation } from "./fill/pandoc-abbreviations";
export { isEvenlySpaced, Prose } from "./fill/prose";
export { EXTENSIONS, FLAVORS, readerOf, resolveDialect } from "./flavors";
export { readAttributes, tidyAttributes } from "./inlines/attributes";
export { codeOf } from "./inlines/code-text";
export { LinkLabels } from "./inlines/link-labels";
export { normalizeLabel } from "./inlines/link-parts";
export { parseInlines } from "./inlines/parser";
export { hasTabsThatCount } from "./inlines/tabs";
export { columnsBefore, prefixOf } from "./print/prefix";
export { lastAtOrBefore, Ranges } from "./sorted";
export type { Syntax } from "./syntax";
export type * from "./tree/blocks";
export { followsBlankLine, isContainer } from "./tree/blocks";
export { chunkOptionCount, languageOf } from "./tree/code-info";
export { type Destination, holdsInlines, inlineEndingAt } from "./tree/inline";
export type { Line } from "./tree/line";
export {
  blockAfter,
  contentsOf,
  depthOf,
  forEachBlock,
  lastDescendant,
  positionAt,
  verbatimContentOf,
  writtenText,
} from "./tree/query";
export { expandTabsIn, offsetAtWidth } from "./width";
