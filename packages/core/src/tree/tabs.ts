import type { Content } from "./content";
import { holdsInlines } from "./inline";

/**
 * Whether the text reads differently at another column. Where tabs become spaces first, these
 * count in code, after a backslash and at the end of a line.
 */
export function hasTabsThatCount(content: Content): boolean {
  const { text, lines, document } = content;
  if (!document.syntax.expandsTabsByColumn) return false;
  const tab = lines.some(({ padding }) => padding > 0) ? /[\t\n]/ : /\t/;
  if (!tab.test(text)) return false;
  return (
    /\t *\n|\\\t/.test(text) ||
    content.inlines.some(
      (inline) =>
        !holdsInlines(inline) &&
        inline.kind !== "brackets" &&
        inline.kind !== "hardBreak" &&
        (inline.kind !== "displayMath" || inline.isOverlay) &&
        tab.test(text.slice(inline.start, inline.end)),
    )
  );
}
