import type { Doubt } from "../doubts/keep-doubtful";
import { marginOf, touchingBlockBelow } from "../doubts/odd-shapes";

/** An element or an environment with more behind it on its line, or in a list, opens blocks that no line shows. */
export const opensUnseenBlocks: Doubt = (block) => {
  if (block.kind !== "marker" || (block.role !== "html" && block.role !== "tex" && block.role !== "text")) return false;
  const isRaw = block.role !== "text" || block.lines.some(({ text }) => text.includes("<div"));
  return isRaw && (marginOf(block) > 0 || block.lines.some(({ text }) => /> {4}|\\end\{\w+\}./.test(text)));
};

/** Without a blank line below it, such a table takes the next line for a row. */
export const endsWithoutGap: Doubt = (block) => {
  const below = block.kind === "textTable" ? touchingBlockBelow(block) : undefined;
  return below !== undefined && below.kind !== "footnoteDefinition" && !("captionOf" in below && below.captionOf);
};
