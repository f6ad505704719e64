// In CommonMark only `1.` starts a list right below text, so here `3. Bowl` is more of the first item's text:
//
//     1. Pots
//        3. Bowl
import { CODE_INDENT, depthOf, type Line, type Paragraph, Ranges } from "@mdfix/core/internal";

/** A longer number at the start of a line is more likely a year. */
const ITEM = /^\d{1,3}(?=[.)][ \t]+\S)/;
/** No one wraps prose at so few columns. */
const SHORT_LINE = 40;

/** A wrapped sentence can have a line that starts with a number too: `as in step` and `3. Then stir.` */
function isMeantAsList(lines: readonly Line[], items: readonly Line[]): boolean {
  const above = lines[items[0]!.index - lines[0]!.index - 1]!.text;
  return items.length > 1 || above.endsWith(":") || above.length < SHORT_LINE;
}

/** Numbers such lines from 1, which makes them a list. Returns the last number of its outer level, if there are any. */
export function numberUnnestedItems(paragraph: Paragraph): number | undefined {
  const { parent, lines, content } = paragraph;
  if (parent?.kind !== "listItem" || lines.length === 1) return undefined;
  const depth = depthOf(paragraph);
  const items = lines.slice(1).filter((line) => line.depth === depth && ITEM.test(line.text));
  if (items.length === 0 || items[0]!.indent >= CODE_INDENT || !isMeantAsList(lines, items)) return undefined;
  // The line may lie in a code span or a tag.
  const inlines = Ranges.of(content.inlines.map(({ start, end }) => [start, end]));
  for (const { index } of content.text.matchAll(/\n[ \t]*\d{1,3}[.)][ \t]/g)) if (inlines.has(index)) return undefined;

  const texts = content.text.split("\n");
  const levels: { indent: number; count: number }[] = [];
  for (const { index, indent } of items) {
    while (levels.length > 1 && indent < levels.at(-1)!.indent) levels.pop();
    if (levels.length === 0 || indent > levels.at(-1)!.indent + 1) levels.push({ indent, count: 0 });
    const place = index - paragraph.firstLine;
    texts[place] = texts[place]!.replace(/\d+/, String(++levels.at(-1)!.count));
  }
  content.edit(texts.join("\n"));
  return levels[0]!.count;
}
