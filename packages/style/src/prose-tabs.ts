import type { Transform } from "@mdfix/core";
import { applyEdits, type Edit, hasTabsThatCount, holdsInlines, type Paragraph, Ranges } from "@mdfix/core/internal";

const TAB_STOP = 4;
const GAP_WITH_TAB = /(?<![ \t])[ \t]*\t[ \t]*/g;

/** The column after a text, where each character counts as one. */
export function columnAfter(text: string, column: number, tabWidth = TAB_STOP): number {
  for (const character of text) column += character === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}

/** Wrapping leaves such a paragraph alone, since the width of the tab in `` `a<tab>b` `` depends on its column. */
function spaceTabs({ content, lines }: Paragraph): void {
  const { text, original, inlines } = content;
  if (!hasTabsThatCount(content) || text.length !== original.length) return;
  const solid = Ranges.of(
    inlines.map((inline): [number, number] => [holdsInlines(inline) ? inline.contentEnd : inline.start, inline.end]),
  );
  const edits: Edit[] = [];
  let lineStart = 0;
  text.split("\n").forEach((line, index) => {
    const { column: first, padding, from, source } = lines[index]!;
    let column = columnAfter(index === 0 ? source.slice(from, content.start) : "", first + padding);
    let [measured, saved, hasEdit] = [0, 0, false];
    for (const { index: start, 0: gap } of line.matchAll(GAP_WITH_TAB)) {
      const before = columnAfter(line.slice(measured, start), column);
      column = columnAfter(gap, before);
      measured = start + gap.length;
      if (start > 0 && measured < line.length && line[start - 1] !== "\\" && !solid.has(lineStart + start)) {
        edits.push({ start: lineStart + start, end: lineStart + measured, text: " " });
        [saved, hasEdit] = [saved + column - before - 1, true];
      } else if (hasEdit) {
        // A tab that counts stays as far from its stop as it was.
        edits.push({ ...edits.pop()!, text: " ".repeat(1 + (saved % TAB_STOP)) });
        [saved, hasEdit] = [0, false];
      }
    }
    lineStart += line.length + 1;
  });
  content.edit(applyEdits(text, edits));
}

/** Turns the tabs between words into spaces in a paragraph that has other tabs, which must stay. */
export function spaceProseTabsTransform(): Transform {
  return {
    visitors: ({ document: { syntax, source } }) =>
      syntax.expandsTabsByColumn && source.includes("\t") ? { paragraph: spaceTabs } : {},
  };
}
