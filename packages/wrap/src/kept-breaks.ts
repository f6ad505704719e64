import type { Content } from "@mdfix/core";

const BREAK_TAG = /<br\s*\/?>$/i;
const MAX_BREAK_TAG = 8;

function lineAround(text: string, offset: number): [start: number, end: number] {
  let start = text.lastIndexOf("\n", offset) + 1;
  let end = text.indexOf("\n", offset);
  if (end < 0) end = text.length;
  while (text[start] === " " || text[start] === "\t") start++;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return [start, end];
}

/** The index of the first inline that starts at or after `offset`. */
function indexAt({ inlines }: Content, offset: number): number {
  let low = 0;
  for (let high = inlines.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (inlines[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the line that holds `offset` is one image, which may be a link and may have attributes. */
function isImageLine(content: Content, offset: number): boolean {
  const { text, inlines } = content;
  const [start, end] = lineAround(text, offset);
  if (!text.startsWith("![", start) && !text.startsWith("[![", start)) return false;
  const index = indexAt(content, start);
  const first = inlines[index];
  if (first?.start !== start || !first.target?.destination) return false;
  if (first.kind === "link" && inlines[index + 1]?.end !== first.contentEnd) return false;
  const next = inlines[indexAt(content, first.end)];
  return first.end === end || (next?.kind === "attributes" && next.start === first.end && next.end === end);
}

/** Whether display math, which may have a label after it, ends before the gap or starts after it. */
function touchesDisplayMath(content: Content, start: number, end: number): boolean {
  const { inlines, text } = content;
  const index = indexAt(content, start);
  if (inlines[index]?.kind === "displayMath" && inlines[index].start === end) return true;
  const last = inlines[index - 1];
  if (last?.end !== start) return false;
  const math = last.kind === "attributes" ? inlines[index - 2] : last;
  return math?.kind === "displayMath" && (math === last || text.slice(math.end, last.start).trim() === "");
}

/** Whether the author's line break in this gap stays in every mode: after `<br>`, around an image alone or display math. */
export function isMeaningfulBreak(content: Content, start: number, end: number): boolean {
  const { text, inlines } = content;
  const { breakDiffersFromSpace, parsesMath } = content.document.syntax;
  if (breakDiffersFromSpace(text, start) || (parsesMath && touchesDisplayMath(content, start, end))) return true;

  if (inlines.length === 0) return false;
  const last = text[start - 1];
  if (last === ">") {
    const tag = BREAK_TAG.exec(text.slice(Math.max(0, start - MAX_BREAK_TAG), start));
    if (tag && inlines[indexAt(content, start - tag[0].length)]?.end === start) return true;
  }
  return (
    ((last === ")" || last === "]" || last === "}") && isImageLine(content, start - 1)) ||
    ((text[end] === "!" || text[end] === "[") && isImageLine(content, end))
  );
}
