// What the other @mdfix packages share. They pin core's exact version; nothing here is offered to other programs.
export { conflictIn } from "./apply/conflict";
export { breaksAroundApartLines } from "./fill/apart";
export { commentPlaces, ignoredRanges } from "./apply/ignore-comments";
export { tooDeepRanges } from "./apply/mark-ignored";
export type { TransformContext, Visitors } from "./apply/transform";
export { blankLinesOf } from "./dialects/commonmark/blank-lines";
export { readDelimiterRow } from "./dialects/commonmark/pipe-table";
export { CODE_INDENT } from "./parse/indentation";
export { spacesAfterMarker } from "./dialects/pandoc/list-marker";
export { columnProportionsOf, delimiterCellsOf, PANDOC_COLUMNS } from "./dialects/pandoc/pipe-widths";
export { isDashLine } from "./dialects/pandoc/text-table";
export { mayBeLineOf } from "./fill/probe";
export { characterAt, characterBefore, matchEnd, PIPE, PLUS, skipSpaces, trimmedEnd } from "./text/characters";
export { assertOneOf } from "./text/choices";
export { applyEdits, type Edit, type Span } from "./text/edits";
export { flavorOfPath, MARKDOWN_EXTENSIONS } from "./file-names";
export { mayBreakWideText } from "./fill/east-asian";
export { fill, type FillOptions } from "./fill/fill";
export { Prose } from "./fill/prose";
export { dialectOf, FLAVORS } from "./by-name";
export { EXTENSIONS } from "./tree/extensions";
export { endsIn, hasBlankLineAbove, isDefinition, isFollowedAtOnce } from "./tree/gaps";
export { readAttributes } from "./parse/attributes";
export { codeOf } from "./tree/code-text";
export { LinkLabels } from "./parse/link-labels";
export { normalizeLabel } from "./parse/link-parts";
export { hasRuleFor } from "./parse/compile";
export { parseInlines } from "./parse/inline-parser";
export { applyAroundPlainBlocks } from "./plain/apply-around";
export type { PlainStyle } from "./plain/style";
export { hasTabsThatCount } from "./tree/tabs";
export { columnsBefore, prefixOf } from "./print/prefix";
export { lastAtOrBefore, Ranges } from "./text/sorted";
export type { Syntax } from "./tree/syntax";
export type * from "./tree/blocks";
export { followsBlankLine, isContainer } from "./tree/blocks";
export { chunkOptionCount, languageOf } from "./tree/code-info";
export { type Destination, holdsInlines, indexOfInlineFrom, inlineEndingAt, RAW_KINDS } from "./tree/inline";
export type { Line } from "./tree/line";
export {
  blockAfter,
  contentsOf,
  depthOf,
  inlineHolds,
  forEachBlock,
  lastDescendant,
  isOnIndentingMarkerLine,
  positionAt,
  someBlock,
  verbatimContentOf,
  writtenText,
} from "./tree/query";
export { expandTabsIn, offsetAtWidth } from "./text/width";
