import type { KeepRule } from "../../parse/dialect";
import type { SourceRange } from "../../text/sorted";
import { forEachBlock } from "../../tree/query";

/** From Pandoc 3.10, a nested list that does not start at one is text. As written, it is right under both readings. */
export const numberedFromElsewhere: KeepRule = (document) => {
  const ranges: SourceRange[] = [];
  if (document.syntax.pandocMinor < 10) return ranges;
  forEachBlock(document, (block) => {
    if (block.kind !== "list" || !block.isOrdered || block.parent!.kind !== "listItem") return;
    if (!/^\(?(?:[1aAiI#]|@.*)[.)]$/.test(block.children[0]!.marker)) ranges.push([block.parent!.start, block.end]);
  });
  return ranges;
};
