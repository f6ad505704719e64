import { print } from "../print/print";
import { type Block, type Document, isContainer } from "../tree/blocks";
import { contentsOf, forEachBlock } from "../tree/query";
import { findChangedBlocks } from "./compare-blocks";

/** Reports a warning at an offset into the source. */
export type Warn = (offset: number, code: string, message: string) => void;

/** Each round mends all faults that it sees, and costs one parse. After this many, the whole text is kept. */
const MAX_ROUNDS = 12;

function undoEdits(root: Block, kept: Set<Block>): void {
  if (root.next) root.next.blankLinesBefore = undefined;
  forEachBlock(root, (block) => {
    kept.add(block);
    block.blankLinesBefore = undefined;
    if (isContainer(block)) {
      block.prefix = block.blankLinesAtEnd = undefined;
    } else {
      block.replacement = undefined;
      block.isDedented = false;
      for (const content of contentsOf(block)) content.edit(content.original);
    }
  });
}

/** What to keep as written next: the block, or if that did not help its neighbours, or else its container. */
function suspectsFor(block: Block, kept: ReadonlySet<Block>): Block[] {
  // An item's marker must match its siblings'.
  if (block.kind === "listItem") return suspectsFor(block.parent!, kept);
  if (!kept.has(block) || !block.parent) return [block];
  const neighbours = [block.previous, block.next].filter((other): other is Block => !!other && !kept.has(other));
  return neighbours.length > 0 ? neighbours : suspectsFor(block.parent, kept);
}

/** Returns the output, less the edits that change what it renders to. */
export function guard(document: Document, output: string, warn: Warn): string {
  const kept = new Set<Block>();
  const roots = new Set<Block>();
  for (let round = 0; ; round++) {
    const changed = findChangedBlocks(document, output);
    if (changed.length === 0) break;
    const suspects = round < MAX_ROUNDS ? changed.flatMap((block) => suspectsFor(block, kept)) : [document];
    for (const suspect of suspects) {
      if (!roots.has(suspect)) undoEdits(suspect, kept);
      roots.add(suspect);
    }
    if (kept.has(document)) {
      output = document.source;
      break;
    }
    output = print(document);
  }

  const outermost = [...roots].filter(({ parent }) => !parent || !kept.has(parent));
  for (const { start } of outermost.sort((a, b) => a.start - b.start)) {
    warn(start, "kept-as-written", "Formatting would change how this block renders");
  }
  return output;
}
