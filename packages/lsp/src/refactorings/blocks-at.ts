import type { Block, Document } from "@mdfix/core";
import { isContainer } from "@mdfix/core/internal";

/** The blocks on the line of an offset, from the outermost to the innermost. */
export function blocksAt(document: Document, offset: number): Block[] {
  const blocks: Block[] = [];
  const holdsOffset = ({ firstLine, end }: Block): boolean =>
    document.lineStarts[firstLine]! <= offset && offset <= end;
  let block: Block | undefined = document;
  while (block && isContainer(block)) {
    block = (block.children as Block[]).find(holdsOffset);
    if (block) blocks.push(block);
  }
  return blocks;
}
