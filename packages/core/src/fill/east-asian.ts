import { characterAt, characterBefore, codeAt } from "../text/characters";

/** Scripts that are written without spaces, with their punctuation. Korean has spaces, and is not among them. */
const CHINESE_OR_JAPANESE =
  /[\u2e80-\u312f\u3190-\u31ff\u3220-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff9f\u{20000}-\u{3ffff}]/u;
const FIRST_CJK = 0x2e80;

/** Closing brackets, stops, marks that repeat or lengthen a sound, and small kana. */
const NEVER_STARTS_LINE =
  /[\p{Pe}\p{Term}\p{Lm}\p{M}・･〜～％゛゜ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧ-ｯ]/u;
const NEVER_ENDS_LINE = /[\p{Ps}＄]/u;

function isChineseOrJapanese(character: string): boolean {
  return codeAt(character, 0) >= FIRST_CJK && CHINESE_OR_JAPANESE.test(character);
}

/** Marks that render as nothing, and so do not part two characters. */
function isMark(code: number): boolean {
  return code === 0x2a || code === 0x5f || code === 0x7e || code === 0x60 || code === 0x5b;
}

const LINK_TAIL = /\](?:\([^()\s]*\)|\[[^[\]]*\])$/;
const MAX_LINK_TAIL = 500;

/** Whether the gap from `start` to `end` stands between two Chinese or Japanese characters of the rendered text. */
export function isBetweenWideCharacters(text: string, start: number, end: number): boolean {
  while (isMark(codeAt(text, end))) end++;
  if (codeAt(text, end) < FIRST_CJK || !isChineseOrJapanese(characterAt(text, end))) return false;
  start -= LINK_TAIL.exec(text.slice(Math.max(0, start - MAX_LINK_TAIL), start))?.[0].length ?? 0;
  while (isMark(codeAt(text, start - 1))) start--;
  return isChineseOrJapanese(characterBefore(text, start));
}

/** Whether a line may end at `offset`, between two characters with no space between them. */
export function mayBreakWideText(text: string, offset: number): boolean {
  if (codeAt(text, offset) < FIRST_CJK) return false;
  const before = characterBefore(text, offset);
  const after = characterAt(text, offset);
  return (
    isChineseOrJapanese(before) &&
    isChineseOrJapanese(after) &&
    !NEVER_ENDS_LINE.test(before) &&
    !NEVER_STARTS_LINE.test(after)
  );
}

/** A slice of the text without the line breaks that `east-asian-line-breaks` renders as nothing. */
export function joinWideLines(text: string, start: number, end: number): string {
  return text
    .slice(start, end)
    .replace(/[ \t\n]+/g, (gap: string, offset: number) =>
      gap.includes("\n") && isBetweenWideCharacters(text, start + offset, start + offset + gap.length) ? "" : gap,
    );
}
