import { dialectOf } from "../dialects";
import type { DocumentIndex } from "../symbols/types";

const withUnseenParts = new WeakMap<DocumentIndex, boolean>();

/** Whether a site generator pastes in text that we do not follow, so that the document may define any name. */
export function hasUnseenParts(index: DocumentIndex): boolean {
  if (!withUnseenParts.has(index)) {
    const { syntax } = index.document;
    const { plugins } = dialectOf(index.document);
    const includesText = index.blocks.some((block) => {
      if (block.kind !== "marker" && block.kind !== "html") return false;
      const { text } = block.lines[0]!;
      return plugins?.insertion.test(text) || /^(?:-+8<-|\{[{%][<%#-]?\s*include|<!--\s*@include)/.test(text);
    });
    const hasChildren = index.chunks.some(({ options }) => options.has("child"));
    withUnseenParts.set(index, hasChildren || (includesText && !syntax.extensions.quartoShortcodes));
  }
  return withUnseenParts.get(index)!;
}
