import { isOneParagraph, parseBlocks } from "../../parse/block-parser";
import type { Block, List, Paragraph } from "../../tree/blocks";

function isInList(block: Block): boolean {
  return block.kind === "listItem" || block.kind === "definition" || (!!block.parent && isInList(block.parent));
}

/**
 * Parses the lines in surroundings like the paragraph's: dashes are a table's only above a row, and a list interrupts
 * text only inside another.
 */
export function readsAsOneParagraph(lines: readonly string[], paragraph: Paragraph, indent: number): boolean {
  const { syntax } = paragraph.content.document;
  const text = [...lines, "more text"].map((line) => " ".repeat(indent) + line).join("\n");
  if (!isInList(paragraph)) return isOneParagraph(`\n${text}`, syntax);
  // An item's text is read again, and then its last line may come first.
  if (syntax.readsChunks && lines.length > 1 && !readsAsOneParagraph(lines.slice(-1), paragraph, 0)) return false;
  const { children } = parseBlocks(`-   item\n\n${text.replace(/^/gm, "    ")}`, syntax).children[0] as List;
  const blocks = children[0]!.children;
  return blocks.length === 2 && blocks[1]!.kind === "paragraph";
}
