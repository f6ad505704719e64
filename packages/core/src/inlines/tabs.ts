import type { Content } from "../tree/content";
import { holdsInlines } from "../tree/inline";

/**
 * Whether the text reads differently at another column. Pandoc and Python-Markdown turn tabs into spaces first,
 * which count in code, after a backslash and at the end of a line.
 */
export function hasTabsThatCount(content: Content): boolean {
  const { text, lines, document } = content;
  if (document.syntax.reader === "commonmark") return false;
  const tab = lines.some(({ padding }) => padding > 0) ? /[\t\n]/ : /\t/;
  if (!tab.test(text)) return false;
  return (
    /\t *\n|\\\t/.test(text) ||
    content.inlines.some(
      (inline) =>
        !holdsInlines(inline) &&
        inline.kind !== "brackets" &&
        inline.kind !== "hardBreak" &&
        (inline.kind !== "displayMath" || document.syntax.reader !== "pandoc") &&
        tab.test(text.slice(inline.start, inline.end)),
    )
  );
}
