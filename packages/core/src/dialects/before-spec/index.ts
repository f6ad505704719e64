import type { Dialect } from "../../parse/dialect";
import type { Switches } from "../../tree/extensions";
import { inlineEndingAt } from "../../tree/inline";
import { breaksOfMeantList } from "./meant-lists";
import { readsAsOneParagraph } from "./probe";

/** What the readers that are older than CommonMark have in common. */
export const BEFORE_SPEC = {
  leadingDefinitions: undefined,
  expandsTabsByColumn: true,
  // Such a `*` or `_` closes nothing.
  breakOpensMark: (inlines, text, offset) =>
    (text[offset - 1] === "*" || text[offset - 1] === "_") && !inlineEndingAt(inlines, offset),
  trimsCodeSpans: true,
  readsAsOneParagraph,
  needsTree: true,
  meantBreaksIn: breaksOfMeantList,
  underlinesAnyLine: true,
  closesHeadingWithoutSpace: true,
  needsHeadingAtEdge: true,
  mindsTextBelowMarker: true,
  notesSpanAnyBlank: true,
  keepsPipesInCode: true,
} satisfies Partial<Dialect>;

/** Whether a backslash before the character opens or closes math. */
export function isMathBracket(character: string, { texMathSingleBackslash }: Switches): boolean {
  return texMathSingleBackslash && "[]".includes(character);
}
