import type { KeepRule } from "../../parse/dialect";
import type { SourceRange } from "../../text/sorted";
import { forEachBlock } from "../../tree/query";

/** Keeps text that a blank line parts from a definition below: each of its lines is a term. */
export const looseTerms: KeepRule = (document) => {
  const ranges: SourceRange[] = [];
  if (!document.syntax.extensions.definitionLists) return ranges;
  forEachBlock(document, ({ previous, start, continuesParagraph }) => {
    const isDefinition = !continuesParagraph && /^[:~][ \t]/.test(document.source.slice(start, start + 2));
    if (isDefinition && previous?.kind === "paragraph" && previous.indent === 0)
      ranges.push([previous.start, previous.end]);
  });
  return ranges;
};
