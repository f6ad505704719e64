import type { Dialect } from "../../parse/dialect";
import type { Switches } from "../../tree/extensions";

/** What the readers that are older than CommonMark have in common. */
export const BEFORE_SPEC = {
  leadingDefinitions: undefined,
  expandsTabsByColumn: true,
  readsBreakAsSpace: false,
  trimsCodeSpans: true,
  decidesByLineStart: false,
  hasPlainBlocks: false,
  listsInterruptText: false,
  underlinesAnyLine: true,
  closesHeadingWithoutSpace: true,
  allowsIndentedHeading: false,
  readsTextBelowMarkerAlike: false,
  notesNeedIndentedBlanks: false,
  splitsCodeInCells: false,
} satisfies Partial<Dialect>;

/** Whether a backslash before the character opens or closes math. */
export function isMathBracket(character: string, { texMathSingleBackslash }: Switches): boolean {
  return texMathSingleBackslash && "[]".includes(character);
}
