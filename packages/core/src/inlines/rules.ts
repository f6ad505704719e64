import type { Row } from "../dispatch";
import { autolink, bareEmail, bareUrl, bareWww } from "./commonmark/autolink";
import { codeSpan } from "./commonmark/code-span";
import { delimiterRun } from "./commonmark/emphasis";
import { entity, escape } from "./commonmark/escape";
import { backslashBreak, newlineBreak, spacesBreak } from "./commonmark/hard-break";
import { html } from "./commonmark/html";
import { closeBracket, openBracket, openImage } from "./commonmark/link";
import type { InlineParser } from "./parser";
import { attributeList } from "./sites/attribute-list";
import { backslashMathOverlay, dollarMathOverlay } from "./sites/math";
import { templateTag } from "./sites/template-tag";
import { wikilink } from "./sites/wikilink";

/** Reads a construct at `start`. Returns the offset to go on from, or -1 to let the next rule try. */
export type InlineRule = (start: number, parser: InlineParser) => number;

export const INLINE_RULES: readonly Row<InlineRule>[] = [
  { rule: spacesBreak, starts: "\n", pattern: "\\n(?<=  \\n)" },
  { rule: newlineBreak, starts: "\n", needs: ["hardLineBreaks"] },
  { rule: backslashMathOverlay, starts: "\\", needs: ["texMathSingleBackslash"] },
  { rule: backslashBreak, starts: "\\", needs: ["escapedLineBreaks"] },
  { rule: escape, starts: "\\" },
  { rule: entity, starts: "&" },
  { rule: codeSpan, starts: "`" },
  { rule: delimiterRun, starts: "*_" },
  { rule: delimiterRun, starts: "~", needs: ["strikeout"] },
  { rule: wikilink, starts: "[", needs: ["wikilinks"] },
  { rule: openBracket, starts: "[" },
  { rule: openImage, starts: "!", needs: ["inlineImages"] },
  { rule: closeBracket, starts: "]" },
  { rule: autolink, starts: "<", unless: "jsx" },
  { rule: html, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: bareUrl, starts: ":", pattern: ":(?=//)", needs: ["autolinkBareUris"] },
  { rule: bareWww, starts: ".", pattern: "www\\.", needs: ["autolinkBareUris"] },
  { rule: bareEmail, starts: "@", needs: ["autolinkBareUris"] },
  { rule: dollarMathOverlay, starts: "$", needs: ["texMathDollars"] },
  { rule: templateTag, starts: "{", needs: ["templateTags"] },
  { rule: attributeList, starts: "{", needs: ["attributeLists"] },
];
