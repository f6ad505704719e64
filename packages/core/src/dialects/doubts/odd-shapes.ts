import { type Block, followsBlankLine, isContainer } from "../../tree/blocks";
import { blockAfter } from "../../tree/query";
import type { Doubt } from "./keep-doubtful";

// Shapes on which only the renderers that keep to CommonMark's spec agree. Authors seldom mean any of them.

/** A bare marker, a border or underline, a fence, a quote, or a task or definition that starts with a marker. */
const LIKE_A_BLOCK = /^(?:[-+*=|:~\s]+$|\d+[.)]$|```[^`]*$|~~~|>|\[.\]\s\s|(?:\[.\]|:)\s+(?:(?:[-+*]|#+)(?!\S)|```))/;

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

/** `-⏎··a`, `>⏎`, or a note in a list. */
const startsEmpty: Doubt = (block) => {
  if (block.kind === "footnoteDefinition" && marginOf(block) > 0) return true;
  if (!("marker" in block) || !block.marker) return false;
  const [first] = block.children;
  return !first || (first.firstLine > block.firstLine && (block.kind === "listItem" || block.kind === "definition"));
};

/** A line that lacks a prefix, and is more than words that go on or the end of a section. */
const hasOddLazyLine: Doubt = (block) => {
  const margin = marginOf(block);
  return (
    margin > 0 &&
    !isContainer(block) &&
    block.lines.some(({ column, isBlank, text, index }) => {
      if (column >= margin || isBlank || index === block.parent!.firstLine || /^(?::::|\{[{%])/.test(text))
        return false;
      return index === block.firstLine || block.kind !== "paragraph" || /^[-+*#<:$]\W/.test(`${text} `);
    })
  );
};

const hasTextLikeBlock: Doubt = (block) => {
  const isFreeText =
    block.kind === "paragraph" ? !block.content.text.includes("$$") : block.kind === "marker" && block.role === "text";
  return isFreeText && "lines" in block && block.lines.some(({ text }) => LIKE_A_BLOCK.test(text));
};

/** `a⏎b⏎---`, `a⏎·---`, dashes of any kind in a list or quote, or a rule where front matter would start. */
const hasOddDashes: Doubt = (block) => {
  const underline = block.kind === "heading" && block.lines[1];
  if (!underline) return block.kind === "thematicBreak" && (block.start === 0 || marginOf(block) > 0);
  const isBelowDefinition = block.previous?.kind === "linkDefinition" && !followsBlankLine(block);
  return block.lines.length > 2 || underline.column + underline.indent > 0 || isBelowDefinition;
};

/** The doubts of every renderer that does not keep to the spec. */
export const MALFORMED: readonly Doubt[] = [startsEmpty, hasOddLazyLine, hasTextLikeBlock, hasOddDashes];

/** `- # a`, `: > a`. `- - a` is a row of a list table, unless text stands right above. */
const opensWithBlock: Doubt = (block) => {
  const { parent } = block;
  if (block.previous || isText(block) || !parent || !("marker" in parent) || !/^[^>]/.test(parent.marker)) return false;
  const list = parent.parent!;
  return block.kind !== "list" || list.kind !== "list" || (!!list.previous && !followsBlankLine(list));
};

/** Readers differ on where these end, unless a blank line says so. */
const endsVaguely: Doubt = (block) =>
  block.kind === "fencedCode"
    ? !block.isClosed
    : ["table", "indentedCode", "blockquote"].includes(block.kind) && touchingBlockBelow(block) !== undefined;

/** A row that starts with `:` or is all dashes may be read as what it would be outside a table. */
const isOddTable: Doubt = (block) =>
  block.kind === "table" && block.rows.some(({ line }) => /^(?::|\|?-+\|$)/.test(line.text));

/** `[a]: b c` may be a definition, and `[a]··[b]` a link once it has one space. */
const hasLooseBrackets: Doubt = (block) =>
  block.kind === "paragraph" && /^\[[^\]]*\]:|\] {2,}\[/.test(block.content.text);

const isDefinitionInItem: Doubt = ({ kind, parent }) => kind === "definition" && parent!.kind === "listItem";

/** Those, and the further ones of a renderer that the parser has no rules of its own for. */
export const ODD_SHAPES: readonly Doubt[] = [
  ...MALFORMED,
  opensWithBlock,
  endsVaguely,
  isOddTable,
  hasLooseBrackets,
  isDefinitionInItem,
];

/** A row with fewer cells than the header, to which aligning would add some. */
export const hasShortRow: Doubt = (block) =>
  block.kind === "table" &&
  block.rows.some(({ cells, isMarker }) => !isMarker && cells.length < block.alignments.length);
