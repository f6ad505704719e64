import { matchEnd } from "../../text/characters";
import type { Content } from "../../tree/content";

// To these readers, a list right below text is more of that text. Running its items together would render the
// same, but hide the mistake and make it hard to mend.

const ITEM = /(?:[-+*]|\d{1,3}[.)])(?!\S)/y;
const ITEM_AFTER_COLON_OR_ITEM = new RegExp(`(?::|\\n[ \\t]*${ITEM.source}[^]*)\\n[ \\t]*${ITEM.source}`);

/** Whether the word at `offset` looks like a list's marker. */
export function looksLikeItem(text: string, offset: number): boolean {
  return matchEnd(ITEM, text, offset) >= 0;
}

/** Tells the breaks above the lines that look like items, if these were meant as such. */
export function breaksOfMeantList({ text }: Content): ((start: number, end: number) => boolean) | undefined {
  return ITEM_AFTER_COLON_OR_ITEM.test(text) ? (_, end) => looksLikeItem(text, end) : undefined;
}
