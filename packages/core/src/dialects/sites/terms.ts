import type { KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
import type { Block } from "../../tree/blocks";

/** The block below the paragraph that this is a part of. A few parts are enough, as a term has few lines. */
function blockBelow({ next }: Block, parts = 4): Block | undefined {
  return next?.continuesParagraph ? (parts > 0 ? blockBelow(next, parts - 1) : undefined) : next;
}

/** Keeps text that a blank line parts from a definition below: each of its lines is a term. */
export const looseTerms: KeepRule = (document) =>
  rangesOf(document, (block) => {
    const below =
      block.kind === "paragraph" &&
      block.indent === 0 &&
      document.syntax.extensions.definitionLists &&
      blockBelow(block);
    return !!below && /^[:~][ \t]/.test(document.source.slice(below.start, below.start + 2));
  });
