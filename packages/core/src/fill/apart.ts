import { startsAsWords } from "../parse/prose";
import { matchEnd, skipSpaces } from "../text/characters";
import { Ranges } from "../text/sorted";
import type { Content } from "../tree/content";
import { solidRanges } from "./spans";

/** `**Status:**`, `Title: `, `key: `, or the first cell of a row. */
export const LABEL = /(\*\*?|__?)[^\n*_]{1,40}(?::\1|\1:)|(?:[A-Z][\w-]* )?"?[\w-]+"?:(?=\s|$)|[^\n`|]*\|/y;

/**
 * The line breaks around lines that are prose but stand apart: one that starts with a
 * mark, such as `@ann said…`, and each of several that start with a label, such as `**Status:**`.
 */
export function breaksAroundApartLines(content: Content): Ranges | undefined {
  const { text } = content;
  if (content.document.syntax.knowsAllSyntax || !text.includes("\n")) return undefined;
  const marked: number[] = [];
  const labelled: number[] = [];
  const mayHaveLabels = text.includes(":") || text.includes("|");
  let lineStart = 0;
  do {
    const start = skipSpaces(text, lineStart);
    if (!startsAsWords(text, start)) marked.push(start);
    else if (mayHaveLabels && matchEnd(LABEL, text, start) >= 0) labelled.push(start);
  } while ((lineStart = text.indexOf("\n", lineStart) + 1) > 0);
  const apart = labelled.length > 1 ? [...marked, ...labelled] : marked;
  if (apart.length === 0) return undefined;
  const solid = solidRanges(text, content.inlines);
  const breaks = apart
    .filter((start) => start === 0 || !solid.has(start - 1))
    .flatMap((start) => [text.lastIndexOf("\n", start), text.indexOf("\n", start)])
    .filter((newline) => newline >= 0 && !solid.has(newline));
  return Ranges.of(breaks.map((newline) => [newline, newline + 1]));
}
