import type { KeepRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { rangesFrom } from "../../parse/keeps";
import { matchEnd } from "../../text/characters";
import { followsBlankLine } from "../../tree/blocks";
import type { Doubt } from "../doubts/keep-doubtful";
import { marginOf, touchingBlockBelow } from "../doubts/odd-shapes";

/** An element or an environment in a list, or with more behind it or indented below it, opens blocks that no line shows. */
export const opensUnseenBlocks: Doubt = (block) => {
  if (block.kind !== "marker" || (block.role !== "html" && block.role !== "tex" && block.role !== "text")) return false;
  const isRaw = block.role !== "text" || block.lines.some(({ text }) => text.includes("<div"));
  return (
    isRaw &&
    (marginOf(block) > 0 ||
      block.lines.at(-1)!.indent >= CODE_INDENT ||
      block.lines.some(({ text }) => /> {4}|\\end\{\w+\}.|^>/.test(text)))
  );
};

/**
 * A fence that is read as text takes in the line below. A text table may take that for a row, and what is indented
 * below it for more of a last row's item.
 */
export const endsWithoutGap: Doubt = (block) => {
  if (block.kind === "marker" && block.role === "code") return !!touchingBlockBelow(block);
  if (block.kind !== "textTable") return false;
  const below = touchingBlockBelow(block) ?? (block.next?.indent ? block.next : undefined);
  return (
    !!below && !/^(?:footnoteDefinition|textTable)$/.test(below.kind) && !("captionOf" in below && below.captionOf)
  );
};

/** Dashes underline any line, `\\⏎$` closes math, `: a` may be a definition, and `- a` or `[x]` in one an item. */
export const joinsLineAbove: Doubt = (block) =>
  block.kind === "thematicBreak"
    ? !!block.previous &&
      !followsBlankLine(block) &&
      block.previous.kind !== "frontMatter" &&
      block.parent!.kind !== "div"
    : block.kind === "paragraph" &&
      (/\$[^$]*\\\n *\$|\n *[:~] /.test(block.content.text) ||
        (block.parent!.kind === "definition" && /\n *[-+*] |^\[.\] /.test(block.content.text)));

/** What stands right below a caption or a link definition may be more of it, and a bare `:` no title. */
export const takesLineBelow: Doubt = (block) => {
  if (block.kind === "heading") return block.lines.length > 1 && block.content.text === ":";
  const below =
    block.kind === "linkDefinition" || (block.kind === "paragraph" && /^Table:/.test(block.content.text))
      ? touchingBlockBelow(block)
      : undefined;
  return below?.kind === "list" || below?.kind === "fencedCode";
};

/** All below dashes that may open a table, or below text whose fence a blank line cuts off from its partner. */
export const belowOpenEnds: KeepRule = (document) =>
  rangesFrom(document, (block) => {
    if (block.kind !== "marker") return false;
    const { text } = block.lines[0]!;
    if (block.role === "text") return block.lines.length > 1 && /^---+$/.test(text);
    return block.role === "code" && block.lines.some(({ isBlank }) => isBlank);
  });

/** For MultiMarkdown, `#a` is a heading, and `b)` or `@)` ends an item. */
export const STARTS_MMD_BLOCK = /#|\(?(?:[A-Za-z@]|[ivx]+)[.)](?!\S)/y;

/** `key:` at a page's start is metadata, or may become that once it has moved up or its bullet has changed. */
export const LIKE_MMD_METADATA = /^(?:\s*\n(?![ \t]*\n).*|[\p{L}\p{N} \t_*+-]*):/gu;

/** Beside those, MultiMarkdown may read a list right below text as text. */
export const isOddInMmd: Doubt = (block) => {
  const { previous, parent, kind } = block;
  if (kind === "list") return parent!.kind !== "listItem" && !!previous && !followsBlankLine(block);
  if (!("lines" in block) || (kind !== "paragraph" && kind !== "table")) return false;
  return block.lines.some(({ text }) => matchEnd(STARTS_MMD_BLOCK, text, 0) >= 0);
};
