import type { Row } from "../dispatch";
import type { Reader } from "../flavors";
import type { Block } from "../tree/blocks";
import type { Line } from "../tree/line";
import { atxHeading } from "./commonmark/atx-heading";
import { blockquote } from "./commonmark/blockquote";
import { fencedCode } from "./commonmark/fenced-code";
import { footnoteDefinition } from "./commonmark/footnote-definition";
import { htmlBlock } from "./commonmark/html-block";
import { indentedCode } from "./commonmark/indented-code";
import { listItem } from "./commonmark/list-item";
import { pipeTable } from "./commonmark/pipe-table";
import { setextHeading } from "./commonmark/setext-heading";
import { thematicBreak } from "./commonmark/thematic-break";
import { frontMatter } from "./front-matter";
import { esm } from "./mdx/esm";
import { jsxLines } from "./mdx/jsx";
import { pandocBlockquote } from "./pandoc/blockquote";
import { caption, tableBelowCaption } from "./pandoc/caption";
import { definition, nextTerm, term } from "./pandoc/definition-list";
import { pandocFencedCode } from "./pandoc/fenced-code";
import { fencedDiv } from "./pandoc/fenced-div";
import { pandocFootnoteDefinition } from "./pandoc/footnote-definition";
import { oneLineSetextHeading, pandocAtxHeading } from "./pandoc/heading";
import { htmlLines } from "./pandoc/html";
import { lineBlock } from "./pandoc/line-block";
import { standaloneLinkDefinition } from "./pandoc/link-definition";
import { bulletOrNextItem, firstOrderedItem } from "./pandoc/list-item";
import { keyValueBlock, titleBlock, yamlBlock } from "./pandoc/metadata";
import { pandocParagraph } from "./pandoc/paragraph";
import { pandocPipeTable } from "./pandoc/pipe-table";
import { texBlock, texLines } from "./pandoc/tex-lines";
import { textTable } from "./pandoc/text-table";
import { pandocThematicBreak } from "./pandoc/thematic-break";
import type { BlockParser } from "./parser";
import { atChunkStart, unlessInItemText } from "./python-markdown/chunk";
import {
  closeSetRule,
  fourSpaceAdmonition,
  fourSpaceDefinition,
  fourSpaceFootnote,
  fourSpaceItem,
  lazyLine,
} from "./python-markdown/containers";
import { hashHeading } from "./python-markdown/hash-heading";
import { rawElement } from "./python-markdown/raw-element";
import { superFence } from "./python-markdown/super-fence";
import { chunkTable } from "./python-markdown/table";
import { admonition } from "./sites/admonition";
import { alert } from "./sites/alert";
import { definitionLine } from "./sites/definition-line";
import { displayMathLines } from "./sites/display-math";
import {
  abbreviation,
  attributeLine,
  colonFence,
  include,
  slashFence,
  snippet,
  tableOfContents,
} from "./sites/marker-lines";
import { templateTagLines } from "./sites/template-tag";

/** Starts a block on a line that is not blank, through one of the parser's methods, or returns false. */
export type BlockRule = (line: Line, parser: BlockParser) => boolean;

const DIGITS = "0123456789";

const COMMONMARK_RULES: readonly Row<BlockRule>[] = [
  { rule: frontMatter, starts: "-", needs: ["yamlMetadataBlock"] },
  { rule: frontMatter, starts: "+", needs: ["tomlMetadataBlock"] },
  { rule: indentedCode, unless: "jsx" },
  { rule: blockquote, starts: ">" },
  { rule: atxHeading, starts: "#" },
  { rule: fencedCode, starts: "`", pattern: "```", needs: ["backtickCodeBlocks"] },
  { rule: fencedCode, starts: "~", needs: ["fencedCodeBlocks"] },
  { rule: htmlBlock, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: jsxLines, starts: "<{", needs: ["jsx"] },
  { rule: esm, starts: "ie", pattern: "import |export ", needs: ["jsx"] },
  { rule: setextHeading, starts: "=-" },
  { rule: thematicBreak, starts: "*-_", pattern: "[-*_ \\t]+$" },
  { rule: footnoteDefinition, starts: "[", pattern: "\\[\\^", needs: ["footnotes"] },
  { rule: listItem, starts: `-+*${DIGITS}`, pattern: "(?:[-+*]|\\d+[.)])(?:\\s|$)" },
  { rule: pipeTable, starts: "|-:", needs: ["pipeTables"] },
];

const PYTHON_MARKDOWN_RULES: readonly Row<BlockRule>[] = [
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
  { rule: unlessInItemText(atChunkStart(oneLineSetextHeading)) },
  { rule: unlessInItemText(closeSetRule), starts: "*-_" },
  { rule: fourSpaceItem, starts: `-+*${DIGITS}` },
  { rule: unlessInItemText(fourSpaceDefinition), starts: ":", needs: ["definitionLists"] },
  { rule: unlessInItemText(blockquote), starts: ">" },
  { rule: unlessInItemText(fourSpaceFootnote), starts: "[", needs: ["footnotes"] },
  { rule: standaloneLinkDefinition, starts: "[" },
];

const PANDOC_RULES: readonly Row<BlockRule>[] = [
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
  { rule: oneLineSetextHeading },
  { rule: pandocAtxHeading, starts: "#" },
  { rule: caption, starts: ":Tt", needs: ["tableCaptions"] },
  { rule: pandocPipeTable, needs: ["pipeTables"] },
  { rule: textTable, needs: ["gridTables", "multilineTables", "simpleTables"] },
  { rule: indentedCode },
  { rule: texBlock, starts: "\\", needs: ["rawTex"] },
  { rule: lineBlock, starts: "|", needs: ["lineBlocks"] },
  { rule: pandocBlockquote, starts: ">" },
  { rule: pandocThematicBreak, starts: "*-_" },
  { rule: firstOrderedItem },
  { rule: term, needs: ["definitionLists"] },
  { rule: pandocFootnoteDefinition, starts: "[", needs: ["footnotes"] },
  { rule: standaloneLinkDefinition, starts: "[" },
  { rule: pandocParagraph },
];

/** Each reader tries the constructs in an order of its own. */
export const BLOCK_RULES: Readonly<Record<Reader, readonly Row<BlockRule>[]>> = {
  commonmark: COMMONMARK_RULES,
  "python-markdown": PYTHON_MARKDOWN_RULES,
  pandoc: PANDOC_RULES,
};

/**
 * Reads a block that starts at `lines[index]` of what CommonMark takes for one paragraph. Site syntax is found
 * this way, so that the blocks around it stay the ones that GitHub sees.
 */
export type ParagraphPartRule = (lines: readonly Line[], index: number, parser: BlockParser) => Block | undefined;

/** The site syntax that can stand in a paragraph, in the order tried. */
export const PARAGRAPH_PART_RULES: readonly Row<ParagraphPartRule>[] = [
  { rule: alert, starts: "[", pattern: "\\[!", needs: ["alerts"] },
  { rule: colonFence, starts: ":", needs: ["colonContainers", "fencedDivs"] },
  { rule: definitionLine, starts: ":", readers: ["commonmark"], needs: ["definitionLists"] },
  { rule: admonition, starts: "!?=", readers: ["commonmark"], needs: ["admonitions"] },
  { rule: slashFence, starts: "/", needs: ["slashBlocks"] },
  { rule: include, starts: "<", needs: ["includes"] },
  { rule: tableOfContents, starts: "[", pattern: "\\[\\[?_?[Tt][Oo][Cc]", needs: ["includes"] },
  { rule: snippet, starts: "-;", needs: ["includes"] },
  { rule: abbreviation, starts: "*", pattern: "\\*\\[", needs: ["abbreviations"] },
  { rule: templateTagLines, starts: "{", needs: ["templateTags", "quartoShortcodes"] },
  { rule: attributeLine, starts: "{", needs: ["attributeLists"] },
  { rule: displayMathLines, starts: "$", readers: ["commonmark", "python-markdown"], needs: ["texMathDollars"] },
  {
    rule: displayMathLines,
    starts: "\\",
    readers: ["commonmark", "python-markdown"],
    needs: ["texMathSingleBackslash"],
  },
  { rule: texLines, starts: "\\", needs: ["rawTex"] },
];
