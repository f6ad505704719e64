import type { Edit } from "@mdfix/lint";

/** Scripts without spaces may be broken anywhere, so each of their letters is a word. */
const WORD = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{N}]+|\p{L}/gu;
/** One equal word, such as "the", is too weak a sign that two texts are in step again. */
const PHRASE_LENGTH = 3;

interface Words {
  readonly texts: string[];
  readonly starts: number[];
}

/** Words of the old text from `oldAt` up to `oldEnd`, and the same of the new text. */
interface Stretch {
  readonly oldAt: number;
  readonly oldEnd: number;
  readonly newAt: number;
  readonly newEnd: number;
}

function wordsIn(text: string, from: number, to: number): Words {
  const words: Words = { texts: [], starts: [] };
  for (const match of text.slice(from, to).matchAll(WORD)) {
    words.texts.push(match[0]);
    words.starts.push(from + match.index);
  }
  return words;
}

/** The nearest place where both sides have the same `length` words. It looks no further than it then skips. */
function nextAgreement(olds: string[], news: string[], stretch: Stretch, length: number): [number, number] {
  const { oldAt, oldEnd, newAt, newEnd } = stretch;
  const seenOld = new Map<string, number>();
  const seenNew = new Map<string, number>();
  for (let i = oldAt, j = newAt; i + length <= oldEnd || j + length <= newEnd; i++, j++) {
    if (i + length <= oldEnd) {
      const phrase = olds.slice(i, i + length).join(" ");
      if (seenNew.has(phrase)) return [i, seenNew.get(phrase)!];
      if (!seenOld.has(phrase)) seenOld.set(phrase, i);
    }
    if (j + length <= newEnd) {
      const phrase = news.slice(j, j + length).join(" ");
      if (seenOld.has(phrase)) return [seenOld.get(phrase)!, j];
      if (!seenNew.has(phrase)) seenNew.set(phrase, j);
    }
  }
  return [oldEnd, newEnd];
}

/** Yields pairs of equal words, in order on both sides. */
function* align(olds: string[], news: string[], stretch: Stretch, length: number): Generator<[number, number]> {
  let { oldAt, newAt } = stretch;
  while (oldAt < stretch.oldEnd && newAt < stretch.newEnd) {
    if (olds[oldAt] === news[newAt]) {
      yield [oldAt++, newAt++];
      continue;
    }
    const [oldEnd, newEnd] = nextAgreement(olds, news, { ...stretch, oldAt, newAt }, length);
    if (length > 1) yield* align(olds, news, { oldAt, oldEnd, newAt, newEnd }, 1);
    [oldAt, newAt] = [oldEnd, newEnd];
  }
}

/** No position lies inside `\r\n` or a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.startsWith("\r\n", offset - 1) || text.codePointAt(offset - 1)! > 0xffff);
}

/** Takes off what both sides start and end with. Here a stretch counts characters. */
function trim(before: string, after: string, stretch: Stretch): Stretch {
  let { oldAt, oldEnd, newAt, newEnd } = stretch;
  const isSplit = (oldOffset: number, newOffset: number): boolean =>
    splitsPair(before, oldOffset) || splitsPair(after, newOffset);
  while (oldAt < oldEnd && newAt < newEnd && before[oldAt] === after[newAt]) [oldAt, newAt] = [oldAt + 1, newAt + 1];
  if (oldAt > stretch.oldAt && isSplit(oldAt, newAt)) [oldAt, newAt] = [oldAt - 1, newAt - 1];
  while (oldAt < oldEnd && newAt < newEnd && before[oldEnd - 1] === after[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  if (oldEnd < stretch.oldEnd && isSplit(oldEnd, newEnd)) [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];
  return { oldAt, oldEnd, newAt, newEnd };
}

/**
 * The edits that turn one text into another and leave the words of both alone, so that a cursor in a word stays there.
 * A general diff is quadratic on a rewrapped book; this is linear, as formatting keeps the order of words.
 */
export function smallEdits(before: string, after: string): Edit[] {
  const whole = trim(before, after, { oldAt: 0, oldEnd: before.length, newAt: 0, newEnd: after.length });
  const olds = wordsIn(before, whole.oldAt, whole.oldEnd);
  const news = wordsIn(after, whole.newAt, whole.newEnd);
  const edits: Edit[] = [];
  let { oldAt, newAt } = whole;
  const addGap = (oldEnd: number, newEnd: number): void => {
    if (before.slice(oldAt, oldEnd) === after.slice(newAt, newEnd)) return;
    const gap = trim(before, after, { oldAt, oldEnd, newAt, newEnd });
    edits.push({ start: gap.oldAt, end: gap.oldEnd, text: after.slice(gap.newAt, gap.newEnd) });
  };
  const all = { oldAt: 0, oldEnd: olds.texts.length, newAt: 0, newEnd: news.texts.length };
  for (const [i, j] of align(olds.texts, news.texts, all, PHRASE_LENGTH)) {
    addGap(olds.starts[i]!, news.starts[j]!);
    oldAt = olds.starts[i]! + olds.texts[i]!.length;
    newAt = news.starts[j]! + news.texts[j]!.length;
  }
  addGap(whole.oldEnd, whole.newEnd);
  return edits;
}
