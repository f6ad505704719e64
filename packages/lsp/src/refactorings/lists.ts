import type { Block, Document } from "@mdfix/core";
import { followsBlankLine, forEachBlock, type List } from "@mdfix/core/internal";
import { blocksAt } from "./blocks-at";
import { type Refactoring, rewrite } from "./refactoring";

/** The innermost list on the line of an offset. */
export function listAt(document: Document, offset: number): List | undefined {
  return blocksAt(document, offset).findLast((block) => block.kind === "list");
}

/** Every list, outer ones first. */
export function listsIn(document: Document): List[] {
  const lists: List[] = [];
  forEachBlock(document, (block) => void (block.kind === "list" && lists.push(block)));
  return lists;
}

/** The blocks whose gaps decide whether the list is loose. */
function spacedBlocksOf({ children: items }: List): Block[] {
  return items.flatMap((item) => [item, ...item.children]).filter(({ previous }) => previous);
}

/** Puts a blank line between the items of the innermost list, or takes them out. */
export const toggleListSpacing: Refactoring = (site) => {
  const isTight = listAt(site.document, site.offset)?.isTight;
  if (isTight === undefined) return [];
  return rewrite(site, isTight ? "Convert to a loose list" : "Convert to a compact list", (document) => {
    const list = listAt(document, site.offset)!;
    if (list.isIgnored) return undefined;
    for (const block of spacedBlocksOf(list)) {
      if (isTight && !block.continuesParagraph) block.blankLinesBefore = 1;
      else if (followsBlankLine(block)) block.blankLinesBefore = 0;
    }
    const expected = listsIn(document).map((other) => other.isTight !== (other === list));
    return (result) => listsIn(result).every((other, at) => other.isTight === expected[at]);
  });
};
