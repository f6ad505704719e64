import { type List, type ListItem, prefixOf } from "@mdfix/core/internal";

const MAX_NUMBER = 999_999_999;

/**
 * How to number an ordered list. Its first number always stays.
 *
 * - `auto`: as `ascending`, unless all items have one number.
 * - `ascending`: counting up.
 * - `one`: every item like the first.
 * - `preserve`: as written.
 */
export type ListNumbers = "auto" | "ascending" | "one" | "preserve";

/** The marker of each item. A list with letters, `#` or `@` keeps its own. */
export function numberedMarkers({ children: items }: List, numbers: ListNumbers): string[] {
  const written = items.map(({ marker }) => marker);
  const first = written[0]!;
  const digits = /\d+/.exec(first)?.[0] ?? "";
  const isDecimal = written.every((marker) => /^\(?\d/.test(marker));
  if (!isDecimal || numbers === "preserve" || Number(digits) + items.length > MAX_NUMBER) return written;
  if (numbers === "one" || (numbers === "auto" && written.every((marker) => marker === first)))
    return items.map(() => first);
  const width = digits.startsWith("0") ? digits.length : 0;
  return items.map((_, index) => first.replace(digits, String(Number(digits) + index).padStart(width, "0")));
}

/** Whether the bullet and what follows it on the line would be a thematic break, as in `- --`. */
function wouldFormRule(item: ListItem, bullet: string): boolean {
  let inner = item.children[0];
  if (inner?.kind === "paragraph" && inner.lines[0]!.first !== bullet.charCodeAt(0)) return false;
  let marks = bullet;
  while (inner?.kind === "list" && !inner.isOrdered) {
    marks += bullet;
    inner = inner.children[0]!.children[0];
  }
  if (inner?.firstLine === item.firstLine) {
    if ("children" in inner || inner.kind === "heading" || inner.kind === "table") return false;
    marks += inner.lines[0]!.text;
  }
  // Wrapping may end the line at any space.
  return /^([-*])(?:[ \t]*\1){2,}(?:$|[ \t])/.test(marks);
}

/** The preferred bullet, or another where that one would merge two lists or make a rule. */
export function bulletFor(list: List, preferred: string): string {
  const { previous, next } = list;
  // Two lists in a row are two only as long as their bullets differ.
  const above = previous?.kind === "list" ? prefixOf(previous.children[0]!)!.first.trim() : undefined;
  const below = next?.kind === "list" && next.children.some(({ isIgnored }) => isIgnored) ? next.style : undefined;
  const fits = (bullet: string): boolean =>
    bullet !== above && bullet !== below && !list.children.some((item) => wouldFormRule(item, bullet));
  const written = list.children[0]!.marker;
  return [preferred, written, "-", "*", "+"].find(fits) ?? written;
}
