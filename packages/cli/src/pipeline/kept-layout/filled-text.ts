// Whether another tool has filled a paragraph already, though it breaks lines at other places than we would.
import { type Content, displayWidth, type Inline } from "@mdfix/core";
import { columnsBefore, depthOf, holdsInlines, type Paragraph, Ranges, type Span } from "@mdfix/core/internal";

/** A word that would start a block, and so stays on the line above even past the width. */
const BLOCK_MARK = /(?:[-+*>:~|]|#{1,6}|[-=_*]{2,}|\(?(?:\d{1,9}|[A-Za-z#]|[ivxlcdm]+|[IVXLCDM]+)[.)])(?=\s|$)/y;
const SENTENCE_END = /[.!?…。！？][^\s\p{L}\p{N}]*(?:\[[^\]]*\][^\s\p{L}\p{N}]*)?$/u;
const MAX_WORD_LENGTH = 80;

/** A line of a paragraph's text. */
interface TextLine {
  start: number;
  end: number;
  /** The columns that its text may take. */
  room: number;
  /** Whether its break is not for filling to choose, as a hard break or one in a formula. */
  isFixed: boolean;
}

/** What some tool keeps on one line: all but emphasis and the like. */
function atomsOf({ inlines }: Content, withLinkText: boolean): Span[] {
  const atoms = inlines.flatMap((inline): Span[] => {
    if (!holdsInlines(inline) || inline.kind === "span") return [inline];
    if (!inline.target) return [];
    return [{ start: inline.contentEnd, end: inline.end }, ...(withLinkText ? [inline] : [])];
  });
  return atoms.sort((a, b) => a.start - b.start);
}

/** Finds the end of the piece at `start`, which must not go back. The limit keeps spans nested over many lines linear. */
function pieceFinder(text: string, atoms: readonly Span[]): (start: number, limit: number) => number {
  const space = /[ \n]|$/g;
  let next = 0;
  return (start, limit) => {
    while (next < atoms.length && atoms[next]!.start < start) next++;
    for (let end = start, index = next; ;) {
      space.lastIndex = end;
      end = space.exec(text)!.index;
      const reached = end;
      for (; index < atoms.length && atoms[index]!.start < end && end < limit; index++)
        end = Math.max(end, atoms[index]!.end);
      BLOCK_MARK.lastIndex = end + 1;
      if (text[end] === " " && (text[end - 1] === "\\" || BLOCK_MARK.test(text))) end++;
      if (end >= limit) return limit;
      if (end === reached) return end;
    }
  };
}

/** The paragraph's lines, or nothing if it has edits or stray spaces. `hang` is the indent of all but the first. */
function tidyLines(paragraph: Paragraph, width: number, hang: number): TextLine[] | undefined {
  const { content, lines, indent } = paragraph;
  const { text, original, inlines } = content;
  const depth = depthOf(paragraph);
  if (text !== original || content.end !== paragraph.end || lines.some((line) => line.depth !== depth))
    return undefined;
  const rangesOf = (kinds: (inline: Inline) => boolean): Ranges =>
    Ranges.of(inlines.filter(kinds).map(({ start, end }) => [start, end]));
  const blocks = rangesOf(({ kind }) => kind === "displayMath" || kind === "hardBreak" || kind === "rawTex");
  const attributes = rangesOf(({ kind }) => kind === "attributes");
  const atoms = rangesOf((inline) => !holdsInlines(inline));
  for (const { index } of text.matchAll(/(?<=\S)(?: [ \n]|\t)/g)) if (!atoms.has(index)) return undefined;

  const taken = columnsBefore(paragraph);
  const result: TextLine[] = [];
  let offset = 0;
  for (const line of text.split("\n")) {
    const [start, end] = [offset + line.length - line.trimStart().length, offset + line.length];
    const isFirst = offset === 0;
    if (!isFirst && start - offset !== indent + hang && !blocks.has(offset - 1)) return undefined;
    const room = width - (isFirst ? taken.first : taken.rest + hang);
    const isFormula = blocks.has(start) && (blocks.has(offset - 1) || blocks.has(end));
    const isFixed = isFormula || blocks.has(end) || attributes.has(end) || text.startsWith("$$", end + 1);
    result.push({ start, end, room: isFormula ? Infinity : room, isFixed });
    offset = end + 1;
  }
  return result;
}

/** How a tool fills. */
export interface Filling {
  width: number;
  /** By how many columns a line may stop short although the next word would fit, given how the text goes on after that. */
  slack?: (lineIndex: number, afterWord: string) => number;
  /** The indent of all lines but the first. */
  hang?: number;
}

/** Whether each line fits, but for what cannot be broken, and the next one's first piece would not fit on it. */
export function isFilled(paragraph: Paragraph, { width, slack, hang = 0 }: Filling): boolean {
  const { content } = paragraph;
  const { text } = content;
  const lines = tidyLines(paragraph, width, hang);
  if (!lines) return false;
  const longestPieceEnd = pieceFinder(text, atomsOf(content, true));
  const shortestPieceEnd = pieceFinder(text, atomsOf(content, false));
  const widthOf = (start: number, end: number): number => displayWidth(text.slice(start, end));

  function fits({ start, end, room }: TextLine): boolean {
    if (widthOf(start, end) <= room || longestPieceEnd(start, end) >= end) return true;
    // Only marks that could not go down may stand past the width.
    let last = start;
    for (let pieceEnd; (pieceEnd = shortestPieceEnd(last, end)) < end;) last = pieceEnd + 1;
    return last > start && widthOf(start, last + text.slice(last, end).search(/ [^ ]{1,4}$|$/)) <= room;
  }
  return lines.every((line, index) => {
    const next = lines[index + 1];
    if (!fits(line)) return false;
    if (line.isFixed || !next) return true;
    const wordEnd = longestPieceEnd(next.start, next.start + width);
    const joined = widthOf(line.start, line.end) + 1 + widthOf(next.start, wordEnd);
    return joined > line.room - (slack?.(index, text.slice(wordEnd + 1, wordEnd + 2)) ?? 0);
  });
}

/** Whether the paragraph has every break of `ours`, its text as we wrap it, and others only after a stop. */
export function hasSentenceBreaks(
  paragraph: Paragraph,
  ours: string,
  hang: number,
  isAbbreviation: (word: string) => boolean,
): boolean {
  const { content } = paragraph;
  const lines = tidyLines(paragraph, Infinity, hang);
  if (!lines) return false;
  const texts = lines.map(({ start, end }) => content.text.slice(start, end));
  const [written, wrapped] = [texts.join("\n"), ours.replace(/\n +/g, "\n")];
  if (written.length !== wrapped.length) return false;
  // Panache sees no end of a sentence before a closing mark, as in `**Note.** Text`.
  for (const { index } of wrapped.matchAll(/(?<![*_>])\n/g)) if (written[index] !== "\n") return false;
  let offset = 0;
  return texts.slice(0, -1).every((text) => {
    const word = text.slice(text.lastIndexOf(" ") + 1).slice(-MAX_WORD_LENGTH);
    return wrapped[(offset += text.length + 1) - 1] === "\n" || (SENTENCE_END.test(word) && !isAbbreviation(word));
  });
}
