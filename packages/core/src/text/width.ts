import { characterBefore, codeAt } from "./characters";

const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_PRESENTATION = 0xfe0f;

const NOT_PLAIN = /[^ -~\n]/;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const EMOJI = /\p{Emoji}/u;
const PICTOGRAPH = /\p{Extended_Pictographic}/u;
const TAKES_SKIN_TONE = /\p{Emoji_Modifier_Base}/u;

/**
 * Unicode's wide characters but the emoji, with the unassigned ones between them. The last two blocks of emoji are
 * here all the same, as the engine may not know their newest.
 */
const WIDE =
  /[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f1ae}\u{1f7da}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}\u{1f6d5}-\u{1f6df}\u{1fa70}-\u{1faff}]/u;
/** A flag is two letters of one column each. */
const WIDE_EMOJI = /(?!\p{RI})\p{Emoji_Presentation}/u;

function eastAsianWidth(character: string): number {
  return WIDE.test(character) || WIDE_EMOJI.test(character) ? 2 : 1;
}

/** The columns that the code point at `offset` adds. The parts of an emoji sequence add up to two. */
function columnsAt(text: string, offset: number, code: number): number {
  if (code < 0x300) return (code < 0x20 && code !== 0x09) || (code >= 0x7f && code < 0xa0) ? 0 : 1;
  // Dashes and curly quotes are most of what is not ASCII in English, and need no Unicode tables.
  if (code >= 0x2010 && code <= 0x2027) return 1;

  const isSkinTone = code >= 0x1f3fb && code <= 0x1f3ff;
  if (code === EMOJI_PRESENTATION || isSkinTone) {
    const base = characterBefore(text, offset);
    if ((isSkinTone ? TAKES_SKIN_TONE : EMOJI).test(base)) {
      const isJoined = codeAt(text, offset - base.length - 1) === ZERO_WIDTH_JOINER;
      return isJoined ? 0 : 2 - eastAsianWidth(base);
    }
  }
  const character = String.fromCodePoint(code);
  if (INVISIBLE.test(character)) return 0;
  if (codeAt(text, offset - 1) === ZERO_WIDTH_JOINER && PICTOGRAPH.test(character)) return 0;
  return eastAsianWidth(character);
}

/** The columns that a line of text takes in a terminal or an editor with a fixed-width font. */
export function displayWidth(text: string): number {
  if (!NOT_PLAIN.test(text)) return text.length;
  let width = 0;
  for (let offset = 0; offset < text.length;) {
    const code = text.codePointAt(offset)!;
    width += columnsAt(text, offset, code);
    offset += code > 0xffff ? 2 : 1;
  }
  return width;
}

/** The largest offset such that the text from `start` up to it fits in `width` columns. */
export function offsetAtWidth(text: string, start: number, width: number): number {
  let offset = start;
  while (offset < text.length) {
    const code = text.codePointAt(offset)!;
    width -= columnsAt(text, offset, code);
    if (width < 0) break;
    offset += code > 0xffff ? 2 : 1;
  }
  return offset;
}

/** A line with spaces for its tabs, as it looks when it starts at `column`. */
export function expandTabsIn(line: string, tabWidth: number, column = 0): string {
  if (!line.includes("\t")) return line;
  return line
    .split("\t")
    .map((piece, index, pieces) => {
      column += displayWidth(piece);
      const spaces = index < pieces.length - 1 ? tabWidth - (column % tabWidth) : 0;
      column += spaces;
      return piece + " ".repeat(spaces);
    })
    .join("");
}
