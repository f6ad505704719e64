import type { BlankLines } from "../../tree/behaviour";
import { endsInFootnote, hasBlankLineAbove } from "../../tree/gaps";

/** Most blank lines change what Python-Markdown reads, as it works on the chunks between them. */
export const chunkBlankLines: BlankLines = {
  isFixedGap: (above, below) => below.kind === "indentedCode" && endsInFootnote(above),
  mayPart(above, below) {
    if (above.kind === "frontMatter") return true;
    if (above.parent!.kind === "listItem") return false;
    const startsChunk = !above.previous || hasBlankLineAbove(above);
    const splitsChunk = below.kind === "heading" || below.kind === "thematicBreak";
    return (above.kind === "heading" || (splitsChunk && above.kind === "paragraph")) && startsChunk;
  },
  isPlainlyLoose: () => false,
  countsLinesBelow: () => false,
};
