import type { Block } from "@mdfix/core";

/** Whether a container of the kind stands around the block, at any depth. */
export function isInside(block: Block, kind: Block["kind"]): boolean {
  for (let above = block.parent; above; above = above.parent) if (above.kind === kind) return true;
  return false;
}
