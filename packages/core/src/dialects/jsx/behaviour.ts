import type { Behaviour } from "../../tree/behaviour";
import type { Block } from "../../tree/blocks";
import { blankLinesOf } from "../commonmark/blank-lines";

const OPEN_TAG_OR_EXPRESSION = /^(?:\{[^}]*|<[A-Za-z][^>]*)$/;

function isQuotedList(block: Block): boolean {
  return block.kind === "list" && block.parent!.kind === "blockquote";
}

/** How MDX's parser departs from the reader that it is switched on in. */
export function jsxBehaviour(base: Behaviour): Partial<Behaviour> {
  const blankLines = blankLinesOf(base);
  return {
    lacksIndentedCode: true,
    mindsIndent: true,
    predictableEmphasis: base.predictableEmphasis ?? "nested",
    opensLaterBlock: (line) => OPEN_TAG_OR_EXPRESSION.test(line) || !!base.opensLaterBlock?.(line),
    blankLines: {
      ...blankLines,
      // The `>` lines below a quoted list can make it loose: two always, and one above a list or quote.
      countsLinesBelow: isQuotedList,
      isFixedGap: (above, below) =>
        (isQuotedList(above) && ("children" in below || below.firstLine > above.lastLine + 2)) ||
        blankLines.isFixedGap(above, below),
    },
  };
}
