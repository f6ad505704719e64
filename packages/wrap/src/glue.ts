import { matchEnd, type Syntax } from "@mdfix/core/internal";
import { isInsideDate } from "./dates";

/** A footnote reference, or punctuation that stands apart from the word it closes, as in French. */
const BELONGS_TO_WORD_BEFORE = /\[\^[^\]\s]+\]|[.,;:!?)\]»”…]+(?=[ \n]|$)/y;
const OPENING_MARKS = "([«“";

/** Whether the words on the two sides of the space at `offset` belong on one line. */
export function staysTogether(text: string, offset: number, syntax: Syntax): boolean {
  if (text[offset] !== " ") return false;

  return (
    matchEnd(BELONGS_TO_WORD_BEFORE, text, offset + 1) >= 0 ||
    ((offset === 1 || text[offset - 2] === " " || text[offset - 2] === "\n") &&
      OPENING_MARKS.includes(text[offset - 1]!)) ||
    isInsideDate(text, offset) ||
    !syntax.mayStartLine(text, offset + 1) ||
    !!syntax.breakDiffersFromSpace?.(text, offset)
  );
}
