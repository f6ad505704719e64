import type { KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";

/** Keeps text that a blank line parts from a definition below: each of its lines is a term. */
export const looseTerms: KeepRule = (document) =>
  rangesOf(document, ({ kind, indent, next }) => {
    if (kind !== "paragraph" || indent > 0 || !next || next.continuesParagraph) return false;
    return (
      document.syntax.extensions.definitionLists && /^[:~][ \t]/.test(document.source.slice(next.start, next.start + 2))
    );
  });
