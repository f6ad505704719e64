import { solidRanges } from "../../fill/spans";
import { matchesOf } from "../../parse/keeps";
import { type Block, followsBlankLine, isContainer } from "../../tree/blocks";
import type { Line } from "../../tree/line";
import { blockAfter } from "../../tree/query";
import type { Doubt } from "./keep-doubtful";
import { ODD_DEFINITIONS } from "./odd-definitions";

// Shapes on which only the renderers that keep to CommonMark's spec agree. Authors seldom mean any of them.

/** A bare marker, a border or underline, a fence, a quote, or a task or definition that starts with a marker. */
const LIKE_A_BLOCK =
  /^(?:(?:[-+=|:\s]+|[*_~]+)$|\d+[.)]$|```[^`]*$|~~~|>|\[.\]\s\s|(?:\[.\]|:)\s+(?:(?:[-+*]|#+)(?!\S)|```|>))/;

function isText({ kind }: Block): boolean {
  return kind === "paragraph" || kind === "marker";
}

/** The least column at which the lines of a block stand if they have all their prefixes. */
export function marginOf({ parent }: Block): number {
  if (!parent) return 0;
  return marginOf(parent) + (parent.kind === "blockquote" ? 1 : "contentIndent" in parent ? parent.contentIndent : 0);
}

/** The block on the line right below this one, unless that is the next of its kind or closes a section. */
export function touchingBlockBelow(block: Block): Block | undefined {
  const next = blockAfter(block);
  if (next?.firstLine !== block.lastLine + 1 || next.kind === "listItem" || next.kind === block.kind) return undefined;
  return next.kind === "marker" && (next.role === "div" || next.role === "container") ? undefined : next;
}

/** `-⏎··a`, `>⏎`, a note in a list, or a block on a marker's line that reads by its column. */
const startsOddly: Doubt = (block) => {
  if (block.kind === "footnoteDefinition" && marginOf(block) > 0) return true;
  if (!("marker" in block) || !block.marker) return false;
  const [first] = block.children;
  if (first?.firstLine === block.firstLine && block.kind !== "blockquote")
    return (
      first.kind === "textTable" ||
      (block.kind === "footnoteDefinition" &&
        /^(?:container|div|list|thematicBreak)$/.test(first.kind === "marker" ? first.role : first.kind))
    );
  return !first || block.kind === "listItem" || block.kind === "definition";
};

function isLazy({ column, isBlank, index }: Line, block: Block): boolean {
  return !isBlank && index > block.parent!.firstLine && column < marginOf(block);
}

/** A line that lacks a prefix, and is more than words that go on or the end of a section. */
const hasOddLazyLine: Doubt = (block) =>
  !isContainer(block) &&
  block.lines.some((line, index) => {
    if (!isLazy(line, block) || /^(?::::|\{[{%])/.test(line.text)) return false;
    return index === 0 || block.kind !== "paragraph" || /^[-+*#<:$]\W/.test(`${line.text} `);
  });

const hasTextLikeBlock: Doubt = (block) => {
  const isFreeText =
    block.kind === "paragraph" ? !block.content.text.includes("$$") : block.kind === "marker" && block.role === "text";
  return isFreeText && "lines" in block && block.lines.some(({ text }) => LIKE_A_BLOCK.test(text));
};

/** `a⏎b⏎---`, `a⏎·---`, `a |⏎--`, dashes that touch a block in a list or quote, or a rule where front matter would start. */
const hasOddDashes: Doubt = (block) => {
  const underline = block.kind === "heading" && block.lines[1];
  if (!underline)
    return (
      block.kind === "thematicBreak" &&
      ((!block.previous && !block.parent!.parent) ||
        (marginOf(block) > 0 && (!followsBlankLine(block) || !!touchingBlockBelow(block))))
    );
  const isBelowDefinition = block.previous?.kind === "linkDefinition" && !followsBlankLine(block);
  return (
    block.lines.length > 2 ||
    underline.column + underline.indent > 0 ||
    isBelowDefinition ||
    block.content.text.includes("|")
  );
};

/** A row that starts with a mark, is all dashes, or is like `a||` may be read as what it would be outside a table. */
const isOddTable: Doubt = (block) =>
  block.kind === "table" &&
  block.rows.some(
    ({ line, isMarker }) =>
      !(isMarker && line.index === block.lastLine) &&
      /^(?:[:{]|~ |\(.*\)=$|(?:-+|[+*]|\d+\.)\||[^|].*\|\|$|(?=.*[-=])[-=:| ]+$)/.test(line.text),
  );

/** Readers pair runs of backticks in different ways once one is left over, and some across blocks. */
const hasStrayBacktick: Doubt = (block) => {
  if (block.kind !== "paragraph" || !block.content.text.includes("`")) return false;
  const { text, inlines } = block.content;
  const solid = solidRanges(text, inlines);
  return [...text.matchAll(/`+/g)].some(({ index }) => !solid.has(index));
};

/** The doubts of every renderer that does not keep to the spec. */
export const MALFORMED: readonly Doubt[] = [
  startsOddly,
  hasOddLazyLine,
  hasTextLikeBlock,
  hasOddDashes,
  isOddTable,
  hasStrayBacktick,
];

/** `- # a`, `: > a`. `- - a` is a row of a list table, unless text stands right above. */
const opensWithBlock: Doubt = (block) => {
  const { parent } = block;
  if (block.previous || isText(block) || !parent || !("marker" in parent) || !/^[^>]/.test(parent.marker)) return false;
  const list = parent.parent!;
  return block.kind !== "list" || list.kind !== "list" || (!!list.previous && !followsBlankLine(list));
};

/** Readers differ on where these end, unless a blank line says so. */
const endsVaguely: Doubt = (block) => {
  const isInDefinition = block.kind === "definition" || (block.indent > 0 && block.previous?.kind === "definition");
  const below =
    isInDefinition || /^(?:table|indentedCode|blockquote)$/.test(block.kind) ? touchingBlockBelow(block) : undefined;
  return below !== undefined && !below.continuesParagraph;
};

/** Only an item's first paragraph is sure to go on without its indentation, and a tab in a prefix has no sure width. */
const hasUnsurePrefix: Doubt = (block) => {
  const { parent, previous } = block;
  if (isContainer(block) || marginOf(block) === 0) return false;
  const hasSplitTab = block.lines.some(({ padding }) => padding > 0);
  if (parent!.kind === "blockquote" || (hasSplitTab && block.kind === "paragraph")) return hasSplitTab;
  return (
    (!!previous || parent!.kind !== "listItem") &&
    block.kind === "paragraph" &&
    block.lines.some((line) => isLazy(line, block))
  );
};

/** `[a]: b c` may be a definition, and `[a]··[b]` a link once it has one space. */
const hasLooseBrackets: Doubt = (block) =>
  block.kind === "paragraph" && /^\[[^\]]*\]:|\] {2,}\[/.test(block.content.text);

/** After `[^1]:····`, or a space and a tab in a quote, text may be code. */
const SET_OFF_TEXT = /\[\^[^[\]\n]*\]:(?: {4}| *\t)|> \t(?<=^[ >]*\t)/gm;

/** Those, and the further ones of a renderer that the parser has no rules of its own for. */
export const ODD_SHAPES: readonly Doubt[] = [
  ...MALFORMED,
  opensWithBlock,
  endsVaguely,
  hasUnsurePrefix,
  hasLooseBrackets,
  ...ODD_DEFINITIONS,
  SET_OFF_TEXT,
];

/** A row with fewer cells than the header, to which aligning would add some. */
export const hasShortRow: Doubt = (block) =>
  block.kind === "table" &&
  block.rows.some(({ cells, isMarker }) => !isMarker && cells.length < block.alignments.length);

/** For some readers, any dashes at the very start open front matter, and so may take in all the rest. */
export const openHeader = matchesOf(/^\s*---[^]*/g);

/** `{.a}` that touches no block. Which one it belongs to depends on the blank lines. */
export const isLooseAttributes: Doubt = (block) =>
  block.kind === "marker" &&
  block.role === "attributes" &&
  (!block.previous || followsBlankLine(block)) &&
  !touchingBlockBelow(block);
