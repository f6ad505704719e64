import type { KeepRule } from "../../parse/dialect";
import type { SourceRange } from "../../text/sorted";
import { type Block, followsBlankLine, type ListItem } from "../../tree/blocks";
import { forEachBlock } from "../../tree/query";

// kramdown has no spec that mdfix's parser could follow. Where it is known to read other blocks than CommonMark,
// these stay as written.

/** A pipe makes a row of a table, two backslashes a break, and any marker an item. */
const SPECIAL_IN_TEXT = /\||\\\\\s*$|\n\s*(?:\d+\.|[-+*])(?!\S)/m;
const HIDES_PIPES = /(`+)[^`]*\1|\{[{%][^{}]*\}|\\\|/g;

/** All lines right below these are more of them. */
function takesLinesBelow({ kind }: Block): boolean {
  return (
    kind === "list" ||
    kind === "blockquote" ||
    kind === "footnoteDefinition" ||
    kind === "table" ||
    kind === "indentedCode"
  );
}

/** Whether both readers see the two blocks as neighbours. */
function areApart(above: Block, below: Block): boolean {
  if (below.kind === "listItem") return below.indent === above.indent;
  if (above.kind === "list" && (below.kind === "list" || below.indent > 0)) return false;
  if (followsBlankLine(below) || below.continuesParagraph || above.kind === "frontMatter") return true;
  const needsBlankLine =
    below.kind === "table" ||
    (below.kind === "footnoteDefinition" && above.kind !== below.kind) ||
    below.kind === "thematicBreak" ||
    (below.kind === "heading" && below.lines.length > 1);
  return (
    !takesLinesBelow(above) &&
    !needsBlankLine &&
    !(
      below.kind === "list" &&
      above.kind !== "paragraph" &&
      above.kind !== "heading" &&
      above.kind !== "fencedCode" &&
      above.kind !== "marker"
    )
  );
}

function isPlainRow(text: string): boolean {
  return text.includes("|") && /^\|.*\|$|^[^|].*[^|]$/.test(text) && !/`|\|\|/.test(text.replace(/(`+)[^`|]+\1/g, "x"));
}

/** kramdown counts an item's indentation in fours, so under a narrower marker `-··a⏎⏎····b` would read otherwise. */
function wouldShiftOddContent({ markerWidth, indent, marker, children }: ListItem): boolean {
  return (
    markerWidth > indent + marker.length + 1 && children.some((child) => child.indent > 0 || child.kind === "marker")
  );
}

function isReadAlike(block: Block): boolean {
  switch (block.kind) {
    case "listItem":
      if (wouldShiftOddContent(block)) return false;
      return (
        !block.marker.endsWith(")") &&
        block.children[0]?.firstLine === block.firstLine &&
        block.children[0].indent === 0
      );
    case "heading":
      return block.indent === 0 && block.lines.length <= 2 && !/^$|[#\\]$/.test(block.content.text);
    case "paragraph":
      return !SPECIAL_IN_TEXT.test(block.content.text.replace(HIDES_PIPES, ""));
    case "table":
      // Without a body it is text.
      return (
        block.rows.length > 1 &&
        block.rows.every(
          ({ line, cells, isMarker }) =>
            isMarker || (cells.length === block.alignments.length && isPlainRow(line.text)),
        )
      );
    case "marker":
      return block.role !== "html" || block.parent!.kind === "document";
    case "fencedCode":
    case "indentedCode":
      // In a container, the spaces of a blank line are code.
      return !block.lines.some(({ isBlank, column }) => isBlank && column > 0);
    default:
      return true;
  }
}

function withTextAbove(block: Block): Block {
  return followsBlankLine(block) ? block : (block.previous ?? block);
}

/** The blocks that kramdown may read otherwise, with the list or quote that they are in. */
export const kramdownDisputes: KeepRule = (document) => {
  const ranges: SourceRange[] = [];
  for (const top of document.children) {
    forEachBlock(top, (block) => {
      const { previous } = block;
      if (previous && !areApart(previous, block)) ranges.push([(block === top ? previous : top).start, top.end]);
      else if (!isReadAlike(block))
        ranges.push(block.kind === "paragraph" ? [block.start, block.end] : [withTextAbove(top).start, top.end]);
    });
  }
  return ranges;
};
