import type { Behaviour, BlankLines } from "../../tree/behaviour";
import type { Block } from "../../tree/blocks";
import { endsIn, endsInFootnote, hasGapIn, isDefinition } from "../../tree/gaps";
import { lastDescendant } from "../../tree/query";

/** Whether blank lines below the block would become a part of it. */
function swallowsBlankLines(block: Block): boolean {
  const last = lastDescendant(block);
  return (last.kind === "fencedCode" && !last.isClosed) || (last.kind === "html" && last.isUnclosed);
}

/** The blank lines below a definition in an item decide whether the item goes on, and whether its list is loose. */
function followsDefinitionInItem(above: Block, below: Block): boolean {
  const last = lastDescendant(above);
  if (last.kind !== "linkDefinition" || last.parent!.kind !== "listItem") return false;
  const blankLines = below.firstLine - above.lastLine - 1;
  return last === above ? blankLines > 1 : !last.previous || blankLines !== 1;
}

/** What blank lines mean to CommonMark's renderers. Where they differ, it is mostly GitHub's that departs. */
export const commonmarkBlankLines: BlankLines = {
  isFixedGap(above, below) {
    // A blank line with spaces on it ends a footnote, and an empty one does not.
    const couldJoinFootnote = below.kind === "indentedCode" || swallowsBlankLines(above);
    return (couldJoinFootnote && endsInFootnote(above)) || followsDefinitionInItem(above, below);
  },
  mayPart(above, below) {
    // Right above a table, `\|` is read as in a cell.
    if (below.kind === "table" && above.kind === "paragraph" && above.content.text.includes("\\|")) return false;
    // A blank line above an item's last definitions ends that item, which makes the list around it loose.
    if (below.kind === "linkDefinition" && below.parent!.kind === "listItem") return false;
    return !swallowsBlankLines(above);
  },
  isPlainlyLoose: (list) =>
    hasGapIn(list, (above, below) => {
      const { kind, isIgnored } = lastDescendant(above);
      return (
        !isIgnored &&
        kind !== "thematicBreak" &&
        kind !== "table" &&
        !isDefinition(below) &&
        !endsIn(above, isDefinition)
      );
    }),
  countsLinesBelow: () => false,
};

/** What blank lines mean in a dialect. */
export function blankLinesOf({ blankLines = commonmarkBlankLines }: Behaviour): BlankLines {
  return blankLines;
}
