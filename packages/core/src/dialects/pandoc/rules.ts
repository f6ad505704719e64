import type { BlockRule, InlineRule } from "../../parse/dialect";
import type { Row } from "../../parse/dispatch";
import { autolink, bareEmail, bareUrl, bareWww } from "../commonmark/inlines/autolink";
import { entity, escape } from "../commonmark/inlines/escape";
import { backslashBreak, newlineBreak, spacesBreak } from "../commonmark/inlines/hard-break";
import { html } from "../commonmark/inlines/html";
import { openBracket, openImage, openInlineNote } from "../commonmark/inlines/link";
import { rawTex } from "../scholarly/raw-tex";
import { bookdownLabel, bookdownReference, citation, textReference } from "../scholarly/references";
import { script } from "../scholarly/scripts";
import { texBlock } from "../scholarly/tex-lines";
import { attributeList } from "../sites/inlines/attribute-list";
import { emoji } from "../sites/inlines/emoji";
import { templateTag } from "../sites/inlines/template-tag";
import { wikilink } from "../sites/inlines/wikilink";
import { pandocBlockquote } from "./blockquote";
import { caption, tableBelowCaption } from "./caption";
import { definition, nextTerm, term } from "./definition-list";
import { pandocFencedCode } from "./fenced-code";
import { fencedDiv } from "./fenced-div";
import { pandocFootnoteDefinition } from "./footnote-definition";
import { pandocAtxHeading, pandocSetextHeading } from "./heading";
import { htmlLines } from "./html";
import { pandocIndentedCode } from "./indented-code";
import { looseAttributes } from "./inlines/attributes";
import { pandocCodeSpan } from "./inlines/code-span";
import { doubledMarks, pandocEmphasis } from "./inlines/emphasis";
import { escapedSpace } from "./inlines/escape";
import { pandocCloseBracket } from "./inlines/link";
import { backslashMath, dollarMath } from "./inlines/math";
import { lineBlock } from "./line-block";
import { pandocLinkDefinition } from "./link-definition";
import { bulletOrNextItem, firstOrderedItem } from "./list-item";
import { keyValueBlock, titleBlock, yamlBlock } from "./metadata";
import { pandocParagraph } from "./paragraph";
import { pandocPipeTable } from "./pipe-table";
import { textTable } from "./text-table";
import { pandocThematicBreak } from "./thematic-break";

/** Pandoc's blocks, in the order that it tries them. */
export const PANDOC_BLOCKS: readonly Row<BlockRule>[] = [
  { rule: titleBlock, starts: "%", needs: ["pandocTitleBlock"] },
  { rule: keyValueBlock, needs: ["mmdTitleBlock"] },
  { rule: definition, starts: ":~", needs: ["definitionLists"] },
  { rule: nextTerm, needs: ["definitionLists"] },
  { rule: tableBelowCaption, needs: ["tableCaptions"] },
  { rule: pandocFencedCode, starts: "`~" },
  { rule: yamlBlock, starts: "-", needs: ["yamlMetadataBlock"] },
  { rule: bulletOrNextItem },
  { rule: fencedDiv, starts: ":", needs: ["fencedDivs"] },
  { rule: htmlLines, starts: "<", needs: ["rawHtml"] },
  { rule: pandocSetextHeading },
  { rule: pandocAtxHeading, starts: "#" },
  { rule: caption, starts: ":Tt", pattern: ":|[Tt]able:", needs: ["tableCaptions"] },
  { rule: pandocPipeTable, needs: ["pipeTables"] },
  { rule: textTable, needs: ["gridTables", "multilineTables", "simpleTables"] },
  { rule: pandocIndentedCode },
  { rule: texBlock, starts: "\\", needs: ["rawTex"] },
  { rule: lineBlock, starts: "|", needs: ["lineBlocks"] },
  { rule: pandocBlockquote, starts: ">" },
  { rule: pandocThematicBreak, starts: "*-_" },
  { rule: firstOrderedItem },
  { rule: term, needs: ["definitionLists"] },
  { rule: pandocFootnoteDefinition, starts: "[", needs: ["footnotes"] },
  { rule: pandocLinkDefinition, starts: "[" },
  { rule: pandocParagraph },
];

/** Pandoc's inlines, and those that extensions add. */
export const PANDOC_INLINES: readonly Row<InlineRule>[] = [
  { rule: spacesBreak, starts: "\n", pattern: "\\n(?<=  \\n)" },
  { rule: newlineBreak, starts: "\n", needs: ["hardLineBreaks"] },
  { rule: bookdownReference, starts: "\\", needs: ["bookdownReferences"] },
  { rule: backslashMath("\\\\"), starts: "\\", needs: ["texMathDoubleBackslash"] },
  { rule: backslashMath("\\"), starts: "\\", needs: ["texMathSingleBackslash"] },
  { rule: backslashBreak, starts: "\\", needs: ["escapedLineBreaks"] },
  { rule: escapedSpace, starts: "\\", needs: ["allSymbolsEscapable"] },
  { rule: escape, starts: "\\" },
  { rule: rawTex, starts: "\\", needs: ["rawTex"] },
  { rule: entity, starts: "&" },
  { rule: pandocCodeSpan, starts: "`" },
  { rule: pandocEmphasis, starts: "*_" },
  { rule: doubledMarks, starts: "~", needs: ["strikeout"] },
  { rule: doubledMarks, starts: "=", needs: ["mark"] },
  { rule: openInlineNote, starts: "^", needs: ["inlineFootnotes"] },
  { rule: script, starts: "^", needs: ["superscript"] },
  { rule: script, starts: "~", needs: ["subscript"] },
  { rule: wikilink, starts: "[!", needs: ["wikilinks"] },
  { rule: openBracket, starts: "[" },
  { rule: openImage, starts: "!", needs: ["inlineImages"] },
  { rule: pandocCloseBracket, starts: "]" },
  { rule: autolink, starts: "<" },
  { rule: html, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: bareUrl, starts: ":", pattern: ":(?=//)", needs: ["autolinkBareUris"] },
  { rule: bareWww, starts: ".", pattern: "www\\.", needs: ["autolinkBareUris"] },
  { rule: emoji, starts: ":", needs: ["emoji"] },
  { rule: citation, starts: "@", needs: ["citations", "quartoCrossrefs"] },
  { rule: bareEmail, starts: "@", needs: ["autolinkBareUris"] },
  { rule: textReference, starts: "(", needs: ["bookdownReferences"] },
  { rule: bookdownLabel, starts: "(", needs: ["bookdownReferences", "bookdownEquationReferences"] },
  { rule: dollarMath, starts: "$", needs: ["texMathDollars"] },
  { rule: templateTag, starts: "{", needs: ["templateTags", "quartoShortcodes"] },
  { rule: attributeList, starts: "{", needs: ["attributeLists"] },
  { rule: looseAttributes, starts: "{" },
];
