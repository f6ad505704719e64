export { type BlankLineOptions, normalizeBlankLines, normalizeBlankLinesTransform } from "./blank-lines";
export { type EmphasisOptions, normalizeEmphasis, normalizeEmphasisTransform } from "./emphasis";
export { type HeadingOptions, normalizeHeadings, normalizeHeadingsTransform } from "./headings";
export { type IndentationOptions, normalizeIndentation, normalizeIndentationTransform } from "./indentation";
export { type ListOptions, normalizeLists, normalizeListsTransform } from "./lists";
export {
  normalizeThematicBreaks,
  normalizeThematicBreaksTransform,
  type ThematicBreakOptions,
} from "./thematic-breaks";
export { type ReferenceLinkOptions, referenceLongLinks, referenceLongLinksTransform } from "./reference-links";
export { spaceProseTabsTransform } from "./prose-tabs";
export { expandTabs, expandTabsTransform, type TabOptions } from "./tabs";
export { repairCodeEmphasis, repairCodeEmphasisTransform } from "./repairs/code-emphasis";
export { replaceEllipsis, replaceEllipsisTransform } from "./repairs/ellipsis";
export { convertFootnotes, convertFootnotesTransform } from "./repairs/footnotes";
export { repairHeadings, repairHeadingsTransform } from "./repairs/headings";
export { braceInlineCode, braceInlineCodeTransform } from "./repairs/inline-code";
export { renumberLists, renumberListsTransform } from "./repairs/renumber";
export { normalizeAttributes, normalizeAttributesTransform } from "./attributes";
export { type MathOptions, normalizeMath, normalizeMathTransform } from "./math";
