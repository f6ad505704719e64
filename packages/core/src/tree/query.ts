import { lastAtOrBefore } from "../text/sorted";
import { type Block, type Container, type Document, isContainer, type Leaf, type MarkerRole } from "./blocks";
import { Content } from "./content";

/** Calls `visit` for the block and all below it, in document order. */
export function forEachBlock(block: Block, visit: (block: Block) => void): void {
  visit(block);
  if (isContainer(block)) for (const child of block.children) forEachBlock(child, visit);
}

/** Whether the block, or any below it, passes the test. */
export function someBlock(block: Block, test: (block: Block) => boolean): boolean {
  return test(block) || (isContainer(block) && block.children.some((child) => someBlock(child, test)));
}

/** The pieces of inline Markdown in a block itself, in document order. */
export function contentsOf(block: Block): readonly Content[] {
  if (block.kind === "paragraph" || block.kind === "heading") return [block.content];
  return block.kind === "table" ? block.rows.flatMap((row) => row.cells) : [];
}

/** The block's last leaf, or the empty container that it ends with. */
export function lastDescendant(block: Block): Block {
  while (isContainer(block) && block.children.length > 0) block = block.children[block.children.length - 1]!;
  return block;
}

/** A leaf's lines as written, without container prefixes. */
export function writtenText(leaf: Leaf): string {
  return leaf.lines.map((line) => line.cleanText).join("\n");
}

/** How many containers with a prefix stand around the block. */
export function depthOf(block: Block): number {
  let depth = 0;
  for (let above = block.parent; above?.parent; above = above.parent) if (above.kind !== "list") depth++;
  return depth;
}

/** A place in a document. Both numbers count from 1, and the column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The line and column of an offset into the source. */
export function positionAt({ lineStarts, lastLine }: Document, offset: number): Position {
  const index = Math.max(0, Math.min(lastAtOrBefore(lineStarts, offset), lastLine));
  return { line: index + 1, column: Math.max(0, offset - lineStarts[index]!) + 1 };
}

const ROLES_WITH_TEXT: readonly MarkerRole[] = ["alert", "html", "lineBlock", "term", "text"];

/** The inline Markdown in a block that stays as written, as one piece. It is for reading: edits are not printed. */
export function verbatimContentOf(block: Block, document: Document): Content | undefined {
  const hasText = block.kind === "textTable" || (block.kind === "marker" && ROLES_WITH_TEXT.includes(block.role));
  return hasText ? new Content(document, block.lines, block.start, block.end) : undefined;
}

/** The next sibling of the block, or of the nearest container around it that has one. */
export function blockAfter(block: Block): Block | undefined {
  while (!block.next && block.parent) block = block.parent;
  return block.next;
}

/** Whether the line is a container's first, on which a space after the marker counts as indentation. */
export function isOnIndentingMarkerLine(container: Container, lineIndex: number): boolean {
  return container.kind === "footnoteDefinition" && container.indentsFirstLine && container.firstLine === lineIndex;
}

/** Whether an inline of one of these kinds holds the characters. */
export function inlineHolds({ text, inlines }: Content, kinds: readonly string[], characters: string): boolean {
  return inlines.some(({ kind, start, end }) => kinds.includes(kind) && text.slice(start, end).includes(characters));
}
