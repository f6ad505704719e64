import type { KeepRule } from "../../parse/dialect";
import { matchesOf, rangesOf } from "../../parse/keeps";
import { type Block, followsBlankLine, type ListItem } from "../../tree/blocks";
import { inlineHolds } from "../../tree/query";
import type { Doubt } from "../doubts/keep-doubtful";
import { touchingBlockBelow } from "../doubts/odd-shapes";

// kramdown has no spec that mdfix's parser could follow. Where it is known to read other blocks than CommonMark,
// these stay as written.

/** Two backslashes make a break, and any marker an item. */
const SPECIAL_AT_BREAK = /\\\\\s*$|\n\s*(?:\d+\.|[-+*])(?!\S)/m;
const HIDES_PIPES = /(`+)[^`]*\1|\{[{%][^{}]*\}|\\\|/g;

/** The paragraphs that hold more than text for kramdown. A pipe makes a row of a table. */
export const specialText: KeepRule = (document) =>
  rangesOf(
    document,
    (block) =>
      block.kind === "paragraph" &&
      (SPECIAL_AT_BREAK.test(block.content.text) || block.content.text.replace(HIDES_PIPES, "").includes("|")),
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
        block.lines.at(-1)!.text.startsWith("*") ||
        rows.some(({ line, cells }) => cells.length !== block.alignments.length || !isPlainRow(line.text))
      );
    }
    case "paragraph":
      // Such text may lose another indentation than it seems to, which shows in the lines of code.
      if ((block.indent > 0 || block.continuesParagraph) && inlineHolds(block.content, ["code"], "\n")) return true;
      // A row of a table ends a note.
      return block.parent!.kind === "footnoteDefinition" && block.content.text.includes("|");
    case "marker":
      if (block.role === "html" && block.lines.length > 1 && touchingBlockBelow(block)?.kind === "fencedCode")
        return true;
      // Liquid leaves the first line of `- {% if a %}` empty.
      return (
        block.parent!.kind !== "document" &&
        (block.role === "html" || (block.role === "templateTag" && !block.previous && !!block.next))
      );
    case "fencedCode":
    case "indentedCode":
      // In a container, the spaces of a blank line are code.
      return block.lines.some(({ isBlank, column }) => isBlank && column > 0);
    default:
      return false;
  }
}

/** Where `1)` starts no item, the fence behind it is text, and its partner opens code. */
export const belowFenceInParenItem = matchesOf(/\)(?<=^[ \t>]*\d+\))\s+(?:```|~~~)[^]*/gm);

/** Liquid leaves a blank line of `{% if a %}`, so what is indented below it is code, or more of the block above. */
export const INDENTED_BELOW_TAG = /^(?:[ \t\d*+-].*\n+)?\{%.*%\}\n[ \t]/gm;
