import { matchEnd, type Prose } from "@mdfix/core/internal";
import { endsSentence, textBefore } from "./sentences";

const CLAUSE_MARK = /[,;:，；：、]$/;
const CONJUNCTION = / (?:and|but|or|und|aber|oder|et|mais|ou|y|pero) /y;

/** How well a line ends at the gap at `offset`: after a sentence, after a clause, before a conjunction, or elsewhere. */
export function rankBreak(prose: Prose, offset: number, abbreviations: ReadonlySet<string>): number {
  if (endsSentence(prose, offset, abbreviations)) return 3;
  if (!/\w/.test(prose.text[offset - 1]!) && CLAUSE_MARK.test(textBefore(prose, offset))) return 2;
  return matchEnd(CONJUNCTION, prose.text, offset) < 0 ? 0 : 1;
}
