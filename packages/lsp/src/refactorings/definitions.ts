import type { Block, Document } from "@mdfix/core";

/** Adds a definition at the end of the document, next to others of its kind. */
export function appendDefinition(document: Document, kind: Block["kind"], text: string): void {
  const last = document.children.at(-1)!;
  const isSetApart = last.lastLine < document.lastLine || (last.kind === kind && kind === "linkDefinition");
  document.appendix = isSetApart ? text : `\n${text}`;
}

/** Removes a definition. */
export function removeDefinition(block: Block): void {
  const { previous, next } = block;
  block.replacement = null;
  // The printer takes the gap below a removed block with it, which may be the only one.
  if (previous && next && block.firstLine === previous.lastLine + 1 && next.firstLine > block.lastLine + 1) {
    block.blankLinesBefore = next.firstLine - block.lastLine - 1;
  }
}
