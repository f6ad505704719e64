import type { Content } from "@mdfix/core";
import { matchEnd } from "@mdfix/core/internal";

// In some dialects, a list right below text is more of that text. Running its items together would render the
// same, but hide the mistake and make it hard to mend.

const ITEM = /(?:[-+*]|\d{1,3}[.)])(?!\S)/y;
const ITEM_AFTER_COLON_OR_ITEM = new RegExp(`(?::|\\n[ \\t]*${ITEM.source}[^]*)\\n[ \\t]*${ITEM.source}`);

/** Whether the word at `offset` looks like a list's marker. */
export function looksLikeItem(text: string, offset: number): boolean {
  return matchEnd(ITEM, text, offset) >= 0;
}

/** Whether the lines of the text that look like items were meant as such. */
export function holdsMeantList({ text, document }: Content): boolean {
  return !document.syntax.listsInterruptText && ITEM_AFTER_COLON_OR_ITEM.test(text);
}
