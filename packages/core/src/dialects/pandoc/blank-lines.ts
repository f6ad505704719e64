import type { BlankLines } from "../../tree/behaviour";
import type { Block } from "../../tree/blocks";
import { hasGapIn, isDefinition } from "../../tree/gaps";
import { lastDescendant } from "../../tree/query";

function isChunk(block: Block): boolean {
  return block.kind === "fencedCode" && /^\{+\w+\}/.test(block.info);
}

function isTextStartingWith(pattern: RegExp, block: Block): boolean {
  return block.kind === "paragraph" && !block.captionOf && pattern.test(block.content.text);
}

/** An element or an environment may take an item's paragraphs in, and even the next items. */
function isRaw(block: Block): boolean {
  return block.isIgnored || (block.kind === "marker" && block.role !== "term");
}

/** What blank lines mean to Pandoc. */
export const pandocBlankLines: BlankLines = {
  // With only one blank line above it, `: text` would be a definition.
  isFixedGap: (_, below) => isTextStartingWith(/^[:~](?:\s|$)/, below),
  mayPart(above, below, { executableCode }) {
    // Unless knitr takes it away first, a chunk is a part of the text around it.
    if (!executableCode && (isChunk(below) || isChunk(above))) return false;
    const last = lastDescendant(above);
    // Two spaces right above another block are a hard break.
    if (last.kind === "textTable" || (last.kind === "paragraph" && last.content.end < last.end - 1)) return false;
    // Text right above a block is no paragraph, unless that block is code or the list is loose anyway.
    if (above.kind === "paragraph" && below.kind !== "fencedCode" && above.parent!.kind !== "listItem") return false;
    return !isTextStartingWith(/^[:~]/, below);
  },
  // Only a blank line below one of the items' own paragraphs counts.
  isPlainlyLoose: (list) =>
    !list.children.some(({ children }) => children.some(isRaw)) &&
    hasGapIn(
      list,
      (above, below) =>
        !isDefinition(below) && (above.kind === "listItem" ? above.children.at(-1) : above)?.kind === "paragraph",
    ),
  countsLinesBelow: () => false,
};
