import type { Row } from "../dispatch";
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
import type { BlockParser } from "./parser";
import { admonition } from "./sites/admonition";
import { alert } from "./sites/alert";
import { definitionLine } from "./sites/definition-line";
import { displayMathLines } from "./sites/display-math";
import { abbreviation, attributeLine, colonFence, include, slashFence, snippet } from "./sites/marker-lines";
import { templateTagLines } from "./sites/template-tag";

/** Starts a block on a line that is not blank, through one of the parser's methods, or returns false. */
export type BlockRule = (line: Line, parser: BlockParser) => boolean;

const DIGITS = "0123456789";

export const BLOCK_RULES: readonly Row<BlockRule>[] = [
  { rule: frontMatter, starts: "-", needs: ["yamlMetadataBlock"] },
  { rule: frontMatter, starts: "+", needs: ["tomlMetadataBlock"] },
  { rule: indentedCode, unless: "jsx" },
  { rule: blockquote, starts: ">" },
  { rule: atxHeading, starts: "#" },
  { rule: fencedCode, starts: "`", needs: ["backtickCodeBlocks"] },
  { rule: fencedCode, starts: "~", needs: ["fencedCodeBlocks"] },
  { rule: htmlBlock, starts: "<", needs: ["rawHtml"], unless: "jsx" },
  { rule: setextHeading, starts: "=-" },
  { rule: thematicBreak, starts: "*-_" },
  { rule: footnoteDefinition, starts: "[", needs: ["footnotes"] },
  { rule: listItem, starts: `-+*${DIGITS}` },
  { rule: pipeTable, starts: "|-:", needs: ["pipeTables"] },
];

/**
 * Reads a block that starts at `lines[index]` of what CommonMark takes for one paragraph. Site syntax is found
 * this way, so that the blocks around it stay the ones that GitHub sees.
 */
export type ParagraphPartRule = (lines: readonly Line[], index: number, parser: BlockParser) => Block | undefined;

export const PARAGRAPH_PART_RULES: readonly Row<ParagraphPartRule>[] = [
  { rule: alert, starts: "[", needs: ["alerts"] },
  { rule: colonFence, starts: ":", needs: ["colonContainers"] },
  { rule: definitionLine, starts: ":", needs: ["definitionLists"] },
  { rule: admonition, starts: "!?=", needs: ["admonitions"] },
  { rule: slashFence, starts: "/", needs: ["slashBlocks"] },
  { rule: include, starts: "<", needs: ["includes"] },
  { rule: snippet, starts: "-;", needs: ["includes"] },
  { rule: abbreviation, starts: "*", needs: ["abbreviations"] },
  { rule: templateTagLines, starts: "{", needs: ["templateTags"] },
  { rule: attributeLine, starts: "{", needs: ["attributeLists"] },
  { rule: displayMathLines, starts: "$", needs: ["texMathDollars"] },
  { rule: displayMathLines, starts: "\\", needs: ["texMathSingleBackslash"] },
];
