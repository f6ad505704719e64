import { endsInPandocAbbreviation, type Syntax } from "@mdfix/core/internal";
import { isInsideDate } from "./dates";

/** A footnote reference, or punctuation that stands apart from the word it closes, as in French. */
const BELONGS_TO_WORD_BEFORE = /\[\^[^\]\s]+\]|[.,;:!?)\]»”…]+(?=[ \n]|$)/y;
const OPENING_MARKS = "([«“";

/** Whether the words on the two sides of the space at `offset` belong on one line. */
export function staysTogether(text: string, offset: number, { reader }: Syntax): boolean {
  if (text[offset] !== " ") return false;
  BELONGS_TO_WORD_BEFORE.lastIndex = offset + 1;
  return (
    BELONGS_TO_WORD_BEFORE.test(text) ||
    ((offset === 1 || text[offset - 2] === " " || text[offset - 2] === "\n") &&
      OPENING_MARKS.includes(text[offset - 1]!)) ||
    isInsideDate(text, offset) ||
    (reader === "pandoc" && endsInPandocAbbreviation(text, offset))
  );
}
