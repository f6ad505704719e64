import type { DocumentIndex, NameDefinition, Span } from "./types";

/** `[//]: # (text)` and its like are the usual way to write a comment. */
function isComment({ block, key }: NameDefinition): boolean {
  return block.kind === "linkDefinition" && (key === "//" || ["", "#"].includes(block.destination.url));
}

/** The `[label]: url` and `[^label]: text` definitions of a document. */
export function writtenDefinitions({ labelDefinitions }: DocumentIndex): NameDefinition[] {
  return labelDefinitions.filter((it) => !isComment(it));
}

/** The `[label]` that a definition starts with. */
export function labelSpanOf({ start, name }: NameDefinition): Span {
  return { start, end: name.end + 1 };
}
