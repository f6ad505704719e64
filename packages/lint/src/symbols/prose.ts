import type { Block, Content } from "@mdfix/core";
import { holdsInlines, Ranges } from "@mdfix/core/internal";
import { spanIn } from "./builder";
import type { DocumentIndex, Span } from "./types";

const cache = new WeakMap<Content, Ranges>();

/** Whether the offset into the content lies in plain text: not in code, math, a tag, a URL or a template. */
export function isProse(content: Content, offset: number): boolean {
  let others = cache.get(content);
  if (!others) {
    others = Ranges.of(
      content.inlines.flatMap((inline): [number, number][] => {
        if (holdsInlines(inline)) return [[inline.contentEnd, inline.end]];
        return ["brackets", "emoji", "entity", "footnoteReference"].includes(inline.kind)
          ? []
          : [[inline.start, inline.end]];
      }),
    );
    cache.set(content, others);
  }
  return !others.has(offset);
}

/** A match of a pattern that starts in plain text. */
export interface ProseMatch {
  readonly block: Block;
  readonly content: Content;
  readonly match: RegExpExecArray;
  /** The match's place in the source. */
  readonly at: Span;
}

/** Searches pieces of inline Markdown. Only one in which the global pattern matches is parsed. */
export function proseMatches(texts: DocumentIndex["texts"], pattern: RegExp): ProseMatch[] {
  const matches: ProseMatch[] = [];
  for (const { block, content } of texts) {
    if (content.text.search(pattern) < 0) continue;
    for (const match of content.text.matchAll(pattern)) {
      const at = spanIn(content, match.index, match.index + match[0].length);
      if (isProse(content, match.index)) matches.push({ block, content, match, at });
    }
  }
  return matches;
}

/** The first of the texts from `low` on that ends after an offset. */
function firstTextPast(texts: DocumentIndex["texts"], offset: number, low: number): number {
  for (let high = texts.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (texts[middle]!.content.end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function search(source: string, sign: string | RegExp, from: number): number {
  if (typeof sign === "string") return source.indexOf(sign, from);
  sign.lastIndex = from;
  return sign.exec(source)?.index ?? -1;
}

/**
 * The pieces of inline Markdown in whose source a sign, or a match of a global pattern, starts. One search of the whole
 * source costs far less than one of each piece, but it meets the prefixes of containers too.
 */
export function textsWith(
  { texts, document: { source } }: DocumentIndex,
  sign: string | RegExp,
): DocumentIndex["texts"] {
  const found: DocumentIndex["texts"][number][] = [];
  for (let next = 0; next < texts.length;) {
    const offset = search(source, sign, texts[next]!.content.start);
    if (offset < 0) break;
    next = firstTextPast(texts, offset, next);
    if (next < texts.length && texts[next]!.content.start <= offset) found.push(texts[next++]!);
  }
  return found;
}

/** The offsets of the square brackets in a text that have no partner. */
export function unpairedBrackets(content: Content): { openers: number[]; closers: number[] } {
  const closingMarks = new Set(content.inlines.filter(holdsInlines).map(({ contentEnd }) => contentEnd));
  const [openers, closers]: [number[], number[]] = [[], []];
  for (const { 0: bracket, index } of content.text.matchAll(/[[\]]/g)) {
    if (!isProse(content, index) && !closingMarks.has(index)) continue;
    if (bracket === "[") openers.push(index);
    else if (openers.pop() === undefined) closers.push(index);
  }
  return { openers, closers };
}
