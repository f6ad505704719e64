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
        (block.parent!.kind === "definition" && /\n *[-+*] |^\[.\]\s/.test(block.content.text)));

/** What stands right below TeX, text behind a tag, a caption or a link definition may be more of it. */
export const takesLineBelow: Doubt = (block) => {
  const below = touchingBlockBelow(block);
  if (!below) return false;
  if (block.kind === "marker")
    return block.role === "tex" || (block.role === "html" && !block.lines.at(-1)!.text.endsWith(">"));
  const mayGoOn =
    block.kind === "linkDefinition" || (block.kind === "paragraph" && block.content.text.startsWith("Table:"));
  return mayGoOn && (below.kind === "list" || below.kind === "fencedCode");
};

/** An underlined title that starts with a mark, a caption in a list, or a dollar too many beside display math. */
export const mayBeOtherBlock: Doubt = (block) => {
  if (block.kind === "heading")
    return block.lines.length > 1 && /^(?:[-:<|~]|```|\[\^|\d+\.$|Table:)/.test(block.content.text);
  if (block.kind !== "paragraph") return false;
  const { text } = block.content;
  return text.startsWith("Table:") ? marginOf(block) > 0 : text.includes("$$") && text.split("$").length % 2 === 0;
};

/** Dashes that may open a table in a list, and a quote that may start behind an environment. */
export const MAY_OPEN_BLOCK = /^[ \t>]+---+\n[ \t>]+---|\\end\{\w+\}\s*>/gm;

/** All below dashes that may open a table, or below a fence that is text and holds a blank line or another fence. */
export const belowOpenEnds: KeepRule = (document) =>
  rangesFrom(document, (block) => {
    if (block.kind !== "marker") return false;
    const { text } = block.lines[0]!;
    if (block.role === "text") return block.lines.length > 1 && /^---+$/.test(text);
    return (
      block.role === "code" &&
      block.lines
        .slice(1, -1)
        .some((line) => line.isBlank || (line.text.startsWith("```") && block.lines.at(-1)!.text.startsWith("~")))
    );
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
