import type { KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
import { type Block, followsBlankLine, type ListItem } from "../../tree/blocks";
import type { Doubt } from "../doubts/keep-doubtful";

// kramdown has no spec that mdfix's parser could follow. Where it is known to read other blocks than CommonMark,
// these stay as written.

/** A pipe makes a row of a table, two backslashes a break, and any marker an item. */
const SPECIAL_IN_TEXT = /\||\\\\\s*$|\n\s*(?:\d+\.|[-+*])(?!\S)/m;
const HIDES_PIPES = /(`+)[^`]*\1|\{[{%][^{}]*\}|\\\|/g;

/** The paragraphs that hold more than text for kramdown. */
export const specialText: KeepRule = (document) =>
  rangesOf(
    document,
    (block) => block.kind === "paragraph" && SPECIAL_IN_TEXT.test(block.content.text.replace(HIDES_PIPES, "")),
  );

/** Whether only CommonMark sees the block as a neighbour of the one above. */
export const runsIntoBlockAbove: Doubt = (below) => {
  const above = below.previous;
  if (!above) return false;
  if (below.kind === "listItem") return below.indent !== above.indent;
  if (above.kind === "list" && (below.kind === "list" || below.indent > 0)) return true;
  if (followsBlankLine(below) || below.continuesParagraph || above.kind === "frontMatter") return false;
  return (
    // All lines right below these are more of them.
    ["list", "blockquote", "footnoteDefinition", "table", "indentedCode"].includes(above.kind) ||
    ["table", "thematicBreak", "footnoteDefinition"].includes(below.kind) ||
    (below.kind === "heading" && below.lines.length > 1) ||
    (below.kind === "list" && !["paragraph", "heading", "fencedCode", "marker"].includes(above.kind))
  );
};

function isPlainRow(text: string): boolean {
  return text.includes("|") && /^\|.*\|$|^[^|].*[^|]$/.test(text) && !/`|\|\|/.test(text.replace(/(`+)[^`|]+\1/g, "x"));
}

/** kramdown counts an item's indentation in fours, so under a narrower marker `-··a⏎⏎····b` would read otherwise. */
function wouldShiftOddContent({ markerWidth, indent, marker, children }: ListItem): boolean {
  return (
    markerWidth > indent + marker.length + 1 &&
    children.some((child) => child.indent > 0 || child.kind === "marker" || child.kind === "thematicBreak")
  );
}

/** Whether kramdown may read the block itself otherwise. */
export function isReadOtherwise(block: Block): boolean {
  switch (block.kind) {
    case "listItem":
      return wouldShiftOddContent(block) || block.marker.endsWith(")") || block.children[0]?.indent !== 0;
    case "heading":
      return block.indent > 0 || /^$|[#\\]$/.test(block.content.text);
    case "table": {
      const rows = block.rows.filter(({ isMarker }) => !isMarker);
      // Without a body it is text.
      return (
        rows.length < 2 ||
        rows.some(({ line, cells }) => cells.length !== block.alignments.length || !isPlainRow(line.text))
      );
    }
    case "paragraph":
      // Indented text may belong to a definition above, which takes its indentation off the lines of code.
      return block.indent > 0 && block.content.text.includes("`") && block.lines.length > 1;
    case "marker":
      return block.role === "html" && block.parent!.kind !== "document";
    case "fencedCode":
    case "indentedCode":
      // In a container, the spaces of a blank line are code.
      return block.lines.some(({ isBlank, column }) => isBlank && column > 0);
    default:
      return false;
  }
}
