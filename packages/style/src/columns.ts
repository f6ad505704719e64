import type { Block } from "@mdfix/core";
import {
  CODE_INDENT,
  type Container,
  type FootnoteDefinition,
  hasTabsThatCount,
  isContainer,
  isOnIndentingMarkerLine,
  lastDescendant,
  type Leaf,
  someBlock,
  type Syntax,
} from "@mdfix/core/internal";

// Whether a block may move sideways.

function holdsTabs(block: Block): boolean {
  if (isContainer(block)) return block.children.some(holdsTabs);
  if (block.kind === "paragraph" || block.kind === "heading") return hasTabsThatCount(block.content);
  // The printer writes spaces for the tabs that only indent.
  const indent = block.kind === "indentedCode" ? CODE_INDENT : block.kind === "fencedCode" ? block.indent : Infinity;
  return block.lines.some((line) => line.textAfterIndent(indent).includes("\t"));
}

/** Whether the block holds text that changes at another column. */
export function dependsOnColumn(block: Block, { expandsTabsByColumn }: Syntax): boolean {
  return !!expandsTabsByColumn && holdsTabs(block);
}

/** Whether the block is indented below raw HTML or TeX, in which the reader may have opened a list. */
export function mayContinueRawMarkup({ indent, previous }: Block, { markdownInHtml }: Syntax): boolean {
  const above = indent > 0 && markdownInHtml === "inside" && previous && lastDescendant(previous);
  return !!above && above.kind === "marker" && !["div", "comment", "term"].includes(above.role);
}

/** Whether the block's own indentation stays, because it shows or decides what the block belongs to. */
export function keepsIndent(block: Block, syntax: Syntax): boolean {
  if (block.indent === 0) return false;
  return block.isIgnored || syntax.mindsIndent || mayContinueRawMarkup(block, syntax) || dependsOnColumn(block, syntax);
}

/** Whether the block holds a kept `>>> a`, which under a new prefix would be written as the three quotes that it is. */
export function holdsPrompt(block: Block): boolean {
  return someBlock(
    block,
    (inner) => inner.isIgnored && inner.kind === "blockquote" && inner.children[0]?.start === inner.start + 1,
  );
}

/** Whether the container may get a prefix of another width. */
export function mayChangePrefix(container: Container, syntax: Syntax): boolean {
  return !keepsIndent(container, syntax) && !dependsOnColumn(container, syntax) && !holdsPrompt(container);
}

/** Whether the reader will see no indentation before the leaf in the output. */
export function isAtEdge({ indent, isDedented, parent, firstLine }: Leaf): boolean {
  return (indent === 0 || isDedented) && !isOnIndentingMarkerLine(parent!, firstLine);
}

/** Whether the note starts with a block that a space after the marker would indent, and so make text: `[^1]:# a`. */
export function needsTouchingMarker(note: FootnoteDefinition): boolean {
  const [first] = note.children;
  if (first?.start !== note.start + note.marker.length) return false;
  return isOnIndentingMarkerLine(note, first.firstLine) && ["heading", "textTable", "marker"].includes(first.kind);
}
