import type { Behaviour } from "../../tree/behaviour";
import type { Block } from "../../tree/blocks";

const OPEN_TAG_OR_EXPRESSION = /^(?:\{[^}]*|<[A-Za-z][^>]*)$/;

function isQuotedList(block: Block): boolean {
  return block.kind === "list" && block.parent!.kind === "blockquote";
}

/** How MDX's parser departs from the reader that it is switched on in. */
export function jsxBehaviour(base: Behaviour): Partial<Behaviour> {
  return {
    hasIndentedCode: false,
    dropsIndent: false,
    predictableEmphasis: base.predictableEmphasis === "all" ? "nested" : base.predictableEmphasis,
    opensLaterBlock: (line) => OPEN_TAG_OR_EXPRESSION.test(line) || base.opensLaterBlock(line),
    // The `>` lines below a quoted list can make it loose: two always, and one above a list or quote.
    countsLinesBelow: isQuotedList,
    isFixedGap: (above, below) =>
      (isQuotedList(above) && ("children" in below || below.firstLine > above.lastLine + 2)) ||
      base.isFixedGap(above, below),
  };
}
