import type { Content } from "@mdfix/core";
import { indexOfInlineFrom, skipSpaces, trimmedEnd } from "@mdfix/core/internal";

const BREAK_TAG = /<br\s*\/?>$/i;
const MAX_BREAK_TAG = 8;

/** Whether the line that holds `offset` is one image, which may be a link and may have attributes. */
function isImageLine(content: Content, offset: number): boolean {
  const { text, inlines } = content;
  const start = skipSpaces(text, text.lastIndexOf("\n", offset) + 1);
  const newline = text.indexOf("\n", offset);
  const end = trimmedEnd(text, start, newline < 0 ? text.length : newline);
  if (!text.startsWith("![", start) && !text.startsWith("[![", start)) return false;
  const index = indexOfInlineFrom(inlines, start);
  const first = inlines[index];
  if (first?.start !== start || !first.target?.destination) return false;
  if (first.kind === "link" && inlines[index + 1]?.end !== first.contentEnd) return false;
  const next = inlines[indexOfInlineFrom(inlines, first.end)];
  return first.end === end || (next?.kind === "attributes" && next.start === first.end && next.end === end);
}

/** Whether the author's line break in this gap stays in every mode: after `<br>`, or around an image alone. */
export function isMeaningfulBreak(content: Content, start: number, end: number): boolean {
  const { text, inlines } = content;
  if (content.document.syntax.breakDiffersFromSpace?.(text, start)) return true;
  if (inlines.length === 0) return false;
  const last = text[start - 1];
  if (last === ">") {
    const tag = BREAK_TAG.exec(text.slice(Math.max(0, start - MAX_BREAK_TAG), start));
    if (tag && inlines[indexOfInlineFrom(inlines, start - tag[0].length)]?.end === start) return true;
  }
  return (
    ((last === ")" || last === "]" || last === "}") && isImageLine(content, start - 1)) ||
    ((text[end] === "!" || text[end] === "[") && isImageLine(content, end))
  );
}
