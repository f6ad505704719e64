import type { BlockRule, Dialect } from "../../parse/dialect";
import { DIGITS, type Row } from "../../parse/dispatch";
import { matchesOf } from "../../parse/keeps";
import { startsAsWords } from "../../parse/prose";
import type { Paragraph } from "../../tree/blocks";
import { inlineHolds } from "../../tree/query";
import { hasTabsThatCount } from "../../tree/tabs";
import { BEFORE_SPEC, isMathBracket } from "../before-spec";
import { looksLikeItem } from "../before-spec/meant-lists";
import { commonmark } from "../commonmark";
import { blockquote } from "../commonmark/blockquote";
import { frontMatter } from "../commonmark/front-matter";
import { indentedCode } from "../commonmark/indented-code";
import { isClassicEscapable } from "../commonmark/inlines/escape";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { ODD_SHAPES } from "../doubts/odd-shapes";
import { oneLineSetextHeading } from "../pandoc/heading";
import { MATH_PARTS, SITE_EXTENSIONS, SITE_PARTS } from "../sites/rules";
import { chunkBlankLines } from "./blank-lines";
import { atChunkStart, unlessInItemText } from "./chunk";
import {
  closeSetRule,
  fourSpaceAdmonition,
  fourSpaceDefinition,
  fourSpaceFootnote,
  fourSpaceItem,
  lazyLine,
} from "./containers";
import { hashHeading } from "./hash-heading";
import { anyLineDefinition, looksLikeDefinition } from "./link-definition";
import { rawElement } from "./raw-element";
import { superFence } from "./super-fence";
import { chunkTable } from "./table";

const BLOCKS: readonly Row<BlockRule>[] = [
  { rule: frontMatter, starts: "-", needs: ["yamlMetadataBlock"] },
  { rule: frontMatter, starts: "+", needs: ["tomlMetadataBlock"] },
  { rule: lazyLine },
  { rule: atChunkStart(indentedCode) },
  { rule: superFence, starts: "`", needs: ["backtickCodeBlocks"] },
  { rule: superFence, starts: "~", needs: ["fencedCodeBlocks"] },
  { rule: unlessInItemText(rawElement), starts: "<", needs: ["rawHtml"] },
  { rule: unlessInItemText(fourSpaceAdmonition), starts: "!?=", needs: ["admonitions"] },
  { rule: unlessInItemText(atChunkStart(chunkTable)), needs: ["pipeTables"] },
  { rule: unlessInItemText(hashHeading), starts: "#" },
  { rule: unlessInItemText(atChunkStart(oneLineSetextHeading())) },
  { rule: unlessInItemText(closeSetRule), starts: "*-_" },
  { rule: fourSpaceItem, starts: `-+*${DIGITS}` },
  { rule: unlessInItemText(fourSpaceDefinition), starts: ":", needs: ["definitionLists"] },
  { rule: unlessInItemText(blockquote), starts: ">" },
  { rule: unlessInItemText(fourSpaceFootnote), starts: "[", needs: ["footnotes"] },
  { rule: anyLineDefinition, starts: "[" },
];

/** MkDocs takes even one such line at the start for metadata. */
const META_LINES = /^\ufeff?[\w-]+:/g;

/** A first line of spaces is text, which dashes may underline. */
const SPACES_FIRST = /^[ \t]+\n./g;

/** A code span over two lines holds the indentation of its containers, so neither can move. */
function hasIndentInCode({ content, lines }: Paragraph): boolean {
  return lines.some((line) => line.column + line.indent > 0) && inlineHolds(content, ["code"], "\n");
}

/** Python-Markdown, with the extensions that MkDocs sites use. */
export const mkdocs: Dialect = {
  ...commonmark,
  ...BEFORE_SPEC,
  flavor: "mkdocs",
  reader: "python-markdown",
  extensions: [...commonmark.extensions, ...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS],
  blocks: BLOCKS,
  paragraphParts: [...SITE_PARTS, ...MATH_PARTS],

  keeps: [...commonmark.keeps, matchesOf(META_LINES)],
  doubts: [keepDoubtful(...ODD_SHAPES, SPACES_FIRST)],

  dependsOnLines: (paragraph) => hasTabsThatCount(paragraph.content) || hasIndentInCode(paragraph),
  spacesAtBlockEnd: "shown",
  indentInCodeSpan: "all",
  predictableEmphasis: "alone",
  canEscape: (character, extensions) => isClassicEscapable(character) && !isMathBracket(character, extensions),
  mayStartLine: (text, offset) =>
    startsAsWords(text, offset) && !looksLikeDefinition(text, offset) && !looksLikeItem(text, offset),
  readsChunks: true,
  mindsIndent: true,
  indentsItemsByFour: true,
  markdownInHtml: "nowhere",
  blankLines: chunkBlankLines,
};
