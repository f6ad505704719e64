import { endsInPandocAbbreviation, matchEnd, type Syntax } from "@mdfix/core/internal";
import { isInsideDate } from "./dates";
import { looksLikeItem } from "./meant-lists";

/** A footnote reference, or punctuation that stands apart from the word it closes, as in French. */
const BELONGS_TO_WORD_BEFORE = /\[\^[^\]\s]+\]|[.,;:!?)\]»”…]+(?=[ \n]|$)/y;
/** At the start of any line, Python-Markdown reads a link definition there, even if the label takes several. */
const LABEL_AND_COLON = /\[[^[\]]*\]:\s*\S/y;
const OPENING_MARKS = "([«“";

/** Whether the words on the two sides of the space at `offset` belong on one line. */
export function staysTogether(text: string, offset: number, { reader }: Syntax): boolean {
  if (text[offset] !== " ") return false;

  return (
    matchEnd(BELONGS_TO_WORD_BEFORE, text, offset + 1) >= 0 ||
    ((offset === 1 || text[offset - 2] === " " || text[offset - 2] === "\n") &&
      OPENING_MARKS.includes(text[offset - 1]!)) ||
    isInsideDate(text, offset) ||
    (reader === "python-markdown" && matchEnd(LABEL_AND_COLON, text, offset + 1) >= 0) ||
    (reader !== "commonmark" && looksLikeItem(text, offset + 1)) ||
    (reader === "pandoc" && endsInPandocAbbreviation(text, offset))
  );
}
