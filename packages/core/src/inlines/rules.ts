import type { Row } from "../dispatch";
import { autolink, bareEmail, bareUrl, bareWww } from "./commonmark/autolink";
import { codeSpan } from "./commonmark/code-span";
import { delimiterRun } from "./commonmark/emphasis";
import { entity, escape } from "./commonmark/escape";
import { backslashBreak, newlineBreak, spacesBreak } from "./commonmark/hard-break";
import { html } from "./commonmark/html";
import { closeBracket, openBracket, openImage, openInlineNote } from "./commonmark/link";
import { jsx } from "./mdx/jsx";
import { looseAttributes } from "./pandoc/attributes";
import { pandocCodeSpan } from "./pandoc/code-span";
import { doubledMarks, pandocEmphasis } from "./pandoc/emphasis";
import { escapedSpace } from "./pandoc/escape";
import { pandocCloseBracket } from "./pandoc/link";
import { backslashMath, dollarMath } from "./pandoc/math";
import { rawTex } from "./pandoc/raw-tex";
import { bookdownLabel, bookdownReference, citation, textReference } from "./pandoc/references";
import { script } from "./pandoc/scripts";
import type { InlineParser } from "./parser";
import { attributeList } from "./sites/attribute-list";
import { emoji } from "./sites/emoji";
import { backslashMathOverlay, dollarMathOverlay } from "./sites/math";
import { templateTag } from "./sites/template-tag";
import { wikilink } from "./sites/wikilink";

/** Reads a construct at `start`. Returns the offset to go on from, or -1 to let the next rule try. */
export type InlineRule = (start: number, parser: InlineParser) => number;

const PANDOC = ["pandoc"] as const;
const OTHERS = ["commonmark", "python-markdown"] as const;

/** The inline constructs, in the order tried. */
export const INLINE_RULES: readonly Row<InlineRule>[] = [
  { rule: spacesBreak, starts: "\n", pattern: "\\n(?<=  \\n)" },
  { rule: newlineBreak, starts: "\n", needs: ["hardLineBreaks"] },
  { rule: bookdownReference, starts: "\\", needs: ["bookdownReferences"] },
  { rule: backslashMath("\\\\"), starts: "\\", readers: PANDOC, needs: ["texMathDoubleBackslash"] },
  { rule: backslashMath("\\"), starts: "\\", readers: PANDOC, needs: ["texMathSingleBackslash"] },
  { rule: backslashMathOverlay, starts: "\\", readers: OTHERS, needs: ["texMathSingleBackslash"] },
  { rule: backslashBreak, starts: "\\", needs: ["escapedLineBreaks"] },
  { rule: escapedSpace, starts: "\\", readers: PANDOC, needs: ["allSymbolsEscapable"] },
  { rule: escape, starts: "\\" },
  { rule: rawTex, starts: "\\", needs: ["rawTex"] },
  { rule: entity, starts: "&" },
  { rule: codeSpan, starts: "`", readers: OTHERS },
  { rule: pandocCodeSpan, starts: "`", readers: PANDOC },
  { rule: delimiterRun, starts: "*_", readers: OTHERS },
  { rule: delimiterRun, starts: "~", readers: OTHERS, needs: ["strikeout"] },
  { rule: pandocEmphasis, starts: "*_", readers: PANDOC },
  { rule: doubledMarks, starts: "~", readers: PANDOC, needs: ["strikeout"] },
  { rule: doubledMarks, starts: "=", readers: PANDOC, needs: ["mark"] },
  { rule: openInlineNote, starts: "^", readers: PANDOC, needs: ["inlineFootnotes"] },
  { rule: script, starts: "^", needs: ["superscript"] },
  { rule: script, starts: "~", needs: ["subscript"] },
  { rule: wikilink, starts: "[", needs: ["wikilinks"] },
  { rule: openBracket, starts: "[" },
  { rule: openImage, starts: "!", needs: ["inlineImages"] },
  { rule: closeBracket, starts: "]", readers: OTHERS },
  { rule: pandocCloseBracket, starts: "]", readers: PANDOC },
  { rule: jsx, starts: "<{", needs: ["jsx"] },
  { rule: autolink, starts: "<" },
  { rule: html, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: bareUrl, starts: ":", pattern: ":(?=//)", needs: ["autolinkBareUris"] },
  { rule: bareWww, starts: ".", pattern: "www\\.", needs: ["autolinkBareUris"] },
  { rule: emoji, starts: ":", needs: ["emoji"] },
  { rule: citation, starts: "@", needs: ["citations", "quartoCrossrefs"] },
  { rule: bareEmail, starts: "@", needs: ["autolinkBareUris"] },
  { rule: textReference, starts: "(", needs: ["bookdownReferences"] },
  { rule: bookdownLabel, starts: "(", needs: ["bookdownReferences", "bookdownEquationReferences"] },
  { rule: dollarMathOverlay, starts: "$", readers: OTHERS, needs: ["texMathDollars"] },
  { rule: dollarMath, starts: "$", readers: PANDOC, needs: ["texMathDollars"] },
  { rule: templateTag, starts: "{", needs: ["templateTags", "quartoShortcodes"] },
  { rule: attributeList, starts: "{", needs: ["attributeLists"] },
  { rule: looseAttributes, starts: "{", readers: PANDOC },
];
