import { type Block, followsBlankLine, type List } from "./blocks";
import { blockAfter } from "./query";

/** Whether the output has a blank line between the block and the sibling before it. */
export function hasBlankLineAbove(block: Block): boolean {
  return block.blankLinesBefore === undefined ? followsBlankLine(block) : block.blankLinesBefore > 0;
}

/** Whether the next block in the output stands right below this one. */
export function isFollowedAtOnce(block: Block): boolean {
  const next = blockAfter(block);
  return next !== undefined && !hasBlankLineAbove(next);
}

/** Whether the block, or one of the last children below it, passes the test. */
export function endsIn(block: Block, test: (block: Block) => boolean): boolean {
  return test(block) || ("children" in block && block.children.length > 0 && endsIn(block.children.at(-1)!, test));
}

/** Whether the block defines a link or a note, and so shows nothing where it stands. */
export function isDefinition({ kind }: Block): boolean {
  return kind === "linkDefinition" || kind === "footnoteDefinition";
}

/** Whether the block ends in a note, which an indented block below could join. */
export function endsInFootnote(block: Block): boolean {
  return endsIn(block, ({ kind }) => kind === "footnoteDefinition");
}

/** Whether an item, or a block in one, follows a blank line and passes the test. */
export function hasGapIn({ children: items }: List, test: (above: Block, below: Block) => boolean): boolean {
  const passes = (block: Block): boolean => followsBlankLine(block) && test(block.previous!, block);
  return items.some((item) => passes(item) || item.children.some(passes));
}
