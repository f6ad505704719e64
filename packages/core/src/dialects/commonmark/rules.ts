import type { BlockRule, InlineRule, ParagraphPartRule } from "../../parse/dialect";
import { DIGITS, type Row } from "../../parse/dispatch";
import type { Extension } from "../../tree/extensions";
import { admonition } from "../sites/admonition";
import { definitionLine } from "../sites/definition-line";
import { attributeList } from "../sites/inlines/attribute-list";
import { backslashMathOverlay, dollarMathOverlay } from "../sites/inlines/math";
import { templateTag } from "../sites/inlines/template-tag";
import { wikilink } from "../sites/inlines/wikilink";
import { MATH_PARTS, SITE_PARTS } from "../sites/rules";
import { atxHeading } from "./atx-heading";
import { blockquote } from "./blockquote";
import { fencedCode } from "./fenced-code";
import { footnoteDefinition } from "./footnote-definition";
import { frontMatter } from "./front-matter";
import { htmlBlock } from "./html-block";
import { indentedCode } from "./indented-code";
import { autolink, bareEmail, bareUrl, bareWww } from "./inlines/autolink";
import { codeSpan } from "./inlines/code-span";
import { delimiterRun } from "./inlines/emphasis";
import { entity, escape } from "./inlines/escape";
import { backslashBreak, newlineBreak, spacesBreak } from "./inlines/hard-break";
import { html } from "./inlines/html";
import { closeBracket, openBracket, openImage } from "./inlines/link";
import { listItem } from "./list-item";
import { pipeTable } from "./pipe-table";
import { setextHeading } from "./setext-heading";
import { thematicBreak } from "./thematic-break";

/** CommonMark's blocks, and those that extensions add. */
export const COMMONMARK_BLOCKS: readonly Row<BlockRule>[] = [
  { rule: frontMatter, starts: "-", needs: ["yamlMetadataBlock"] },
  { rule: frontMatter, starts: "+", needs: ["tomlMetadataBlock"] },
  { rule: indentedCode, unless: "jsx" },
  { rule: blockquote, starts: ">" },
  { rule: atxHeading, starts: "#" },
  { rule: fencedCode, starts: "`", pattern: "```", needs: ["backtickCodeBlocks"] },
  { rule: fencedCode, starts: "~", needs: ["fencedCodeBlocks"] },
  { rule: htmlBlock, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: setextHeading, starts: "=-" },
  { rule: thematicBreak, starts: "*-_", pattern: "[-*_ \\t]+$" },
  { rule: footnoteDefinition, starts: "[", pattern: "\\[\\^", needs: ["footnotes"] },
  { rule: listItem, starts: `-+*${DIGITS}`, pattern: "(?:[-+*]|\\d+[.)])(?:\\s|$)" },
  { rule: pipeTable, starts: "|-:", needs: ["pipeTables"] },
];

/** All that CommonMark takes for text, and an extension for a block. */
export const COMMONMARK_PARTS: readonly Row<ParagraphPartRule>[] = [
  ...SITE_PARTS,
  { rule: definitionLine, starts: ":", needs: ["definitionLists"] },
  { rule: admonition, starts: "!?=", needs: ["admonitions"] },
  ...MATH_PARTS,
];

/** CommonMark's inlines, and those that extensions add. */
export const COMMONMARK_INLINES: readonly Row<InlineRule>[] = [
  { rule: spacesBreak, starts: "\n", pattern: "\\n(?<=  \\n)" },
  { rule: newlineBreak, starts: "\n", needs: ["hardLineBreaks"] },
  { rule: backslashMathOverlay, starts: "\\", needs: ["texMathSingleBackslash"] },
  { rule: backslashBreak, starts: "\\", needs: ["escapedLineBreaks"] },
  { rule: escape, starts: "\\" },
  { rule: entity, starts: "&" },
  { rule: codeSpan, starts: "`" },
  { rule: delimiterRun, starts: "*_" },
  { rule: delimiterRun, starts: "~", needs: ["strikeout"] },
  { rule: wikilink, starts: "[!", needs: ["wikilinks"] },
  { rule: openBracket, starts: "[" },
  { rule: openImage, starts: "!", needs: ["inlineImages"] },
  { rule: closeBracket, starts: "]" },
  { rule: autolink, starts: "<" },
  { rule: html, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: bareUrl, starts: ":", pattern: ":(?=//)", needs: ["autolinkBareUris"] },
  { rule: bareWww, starts: ".", pattern: "www\\.", needs: ["autolinkBareUris"] },
  { rule: bareEmail, starts: "@", needs: ["autolinkBareUris"] },
  { rule: dollarMathOverlay, starts: "$", needs: ["texMathDollars"] },
  { rule: templateTag, starts: "{", needs: ["templateTags", "quartoShortcodes"] },
  { rule: attributeList, starts: "{", needs: ["attributeLists"] },
];

/** What GitHub adds to CommonMark, and nearly all renderers have taken up. */
export const GITHUB_EXTENSIONS: readonly Extension[] = [
  "autoIdentifiers",
  "autolinkBareUris",
  "footnotes",
  "gfmAutoIdentifiers",
  "pipeTables",
  "strikeout",
  "taskLists",
  "texMathDollars",
  "texMathGfm",
];
