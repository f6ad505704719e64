import { Ranges } from "@mdfix/core/internal";
import { proseMatches, textsWith } from "./prose";
import type { DocumentIndex } from "./types";

const HEADER = /(?<!`)```+ *\{[A-Za-z].*\}[ \t]*$/gm;
const NEXT_FENCE = /^[ \t>]*```+(.*)/gm;

/**
 * The chunks that Pandoc would take for text, as their code is indented less than their fences. knitr pairs the fences
 * before Pandoc sees them, so nothing between them is Markdown.
 */
export function outdentedChunks(index: DocumentIndex): Ranges {
  const { source, syntax } = index.document;
  const chunks = new Ranges();
  if (!syntax.extensions.executableCode) return chunks;
  for (const { at } of proseMatches(textsWith(index, "```"), HEADER)) {
    NEXT_FENCE.lastIndex = at.end;
    if (NEXT_FENCE.exec(source)?.[1]!.trim() === "") chunks.add(at.start, NEXT_FENCE.lastIndex);
  }
  return chunks;
}

/** Whether the closing fence of such a chunk was taken for the start of code, so that the text after it is not indexed. */
export function losesTextToChunk(index: DocumentIndex): boolean {
  const spans = index.blocksOf("marker").filter(({ role }) => role === "code");
  const chunks = spans.length > 0 ? outdentedChunks(index) : undefined;
  return spans.some(({ start, end }) => chunks!.has(start) && !chunks!.has(end - 1));
}
