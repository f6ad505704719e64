import { apply, type Options, type Transform } from "@mdfix/core";
import { CODE_INDENT, type List, type ListItem, prefixOf } from "@mdfix/core/internal";
import { dedent } from "./indentation";

/** How to write lists. */
export interface ListOptions {
  /** Default: `-`. */
  bullet?: "-" | "*" | "+" | "preserve";
}

const MAX_NUMBER = 999_999_999;

function numberedMarkers({ children: items }: List): string[] {
  const written = items.map(({ marker }) => marker);
  const first = written[0]!;
  const start = parseInt(first, 10);
  if (written.every((marker) => marker === first) || !(start + items.length <= MAX_NUMBER)) return written;
  const digits = first.startsWith("0") ? first.length - 1 : 0;
  return items.map((_, index) => String(start + index).padStart(digits, "0") + first.at(-1));
}

/** Whether the bullet and what follows it on the line would be a thematic break, as in `- --`. */
function wouldFormRule(item: ListItem, bullet: string): boolean {
  let marks = bullet;
  let inner = item.children[0];
  while (inner?.kind === "list") {
    marks += bullet;
    inner = inner.children[0]!.children[0];
  }
  if (inner?.kind === "paragraph" || inner?.kind === "thematicBreak") marks += inner.lines[0]!.text;
  else if (inner) return false;
  return (
    marks.length >= 3 && (marks[1] === bullet || marks[1] === " ") && /^([-*])(?:[ \t]*\1){2,}(?:$|[ \t])/.test(marks)
  );
}

function bulletFor(list: List, preferred: string): string {
  const { previous, next } = list;
  // Two lists in a row are two only as long as their bullets differ.
  const above = previous?.kind === "list" ? prefixOf(previous.children[0]!)!.first.trim() : undefined;
  const below = next?.kind === "list" && next.children.some(({ isIgnored }) => isIgnored) ? next.style : undefined;
  const fits = (bullet: string): boolean =>
    bullet !== above && bullet !== below && !list.children.some((item) => wouldFormRule(item, bullet));
  return [preferred, list.style, "-", "*", "+"].find(fits) ?? list.style;
}

function isRestyled(list: List): boolean {
  return !list.isIgnored && !list.children.some(({ isIgnored }) => isIgnored);
}

/** The content indent that the last item needs, so that the block below the list does not fall into it. */
function indentToClear({ next }: List): number {
  if (!next || (next.kind === "list" ? isRestyled(next) : dedent(next))) return 0;
  return (next.kind === "indentedCode" ? Math.max(next.indent, CODE_INDENT) : next.indent) + 1;
}

function restyle(list: List, bullet: string): void {
  const items = list.children;
  const markers = list.isOrdered ? numberedMarkers(list) : undefined;
  const ownBullet = markers ? "" : bulletFor(list, bullet === "preserve" ? list.style : bullet);
  const lastItem = items[items.length - 1]!;
  const lastMarker = markers?.at(-1) ?? ownBullet;
  const lastWidth = Math.max(indentToClear(list), lastMarker.length + 1);
  const opening = lastItem.children[0];
  const canWiden = opening && opening.indent === 0 && lastWidth - lastMarker.length <= CODE_INDENT;
  const keepsIndent = lastWidth > lastMarker.length + 1 && !canWiden && (opening !== undefined || lastItem.indent > 0);

  items.forEach((item, index) => {
    const marker = markers ? markers[index]! : ownBullet;
    const first = keepsIndent
      ? prefixOf(item)!.first.replace(item.marker, markers ? item.marker : marker)
      : marker.padEnd(item === lastItem && opening ? lastWidth : marker.length + 1);
    item.prefix = { first, rest: " ".repeat(first.length) };
  });
}

/** `normalizeLists` as a value for `apply`. */
export function normalizeListsTransform({ bullet = "-" }: ListOptions = {}): Transform {
  return {
    visitors: () => ({
      list(list) {
        if (isRestyled(list)) restyle(list, bullet);
      },
    }),
  };
}

/** Writes one bullet, numbers that run on from the first, and one space after each marker. */
export function normalizeLists(text: string, options: ListOptions & Options = {}): string {
  return apply(text, [normalizeListsTransform(options)], options);
}
