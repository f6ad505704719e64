import { displayWidth } from "@mdfix/core";

/** `Intl.Segmenter` takes quadratic time on Node 20, so it gets a long text in pieces. */
const WINDOW = 256;

function segment(text: string): string[] {
  if (!/[^ -~]/.test(text)) return [...text];
  const segmenter = new Intl.Segmenter();
  const graphemes: string[] = [];
  for (let offset = 0, size = WINDOW; offset < text.length;) {
    const found = Array.from(segmenter.segment(text.slice(offset, offset + size)), (piece) => piece.segment);
    // The window may end in half a surrogate pair, which in turn may belong to the grapheme before it.
    const whole = offset + size < text.length ? found.slice(0, -2) : found;
    size = whole.length === 0 ? size * 2 : WINDOW;
    for (const grapheme of whole) offset += graphemes[graphemes.push(grapheme) - 1]!.length;
  }
  return graphemes;
}

/** What a reader takes for the characters of a cell. `\|` is one, as half of it would end the cell. */
export function graphemesOf(text: string): string[] {
  const graphemes: string[] = [];
  for (const grapheme of segment(text)) {
    if (grapheme.startsWith("|") && graphemes.at(-1) === "\\") graphemes[graphemes.length - 1] += grapheme;
    else graphemes.push(grapheme);
  }
  return graphemes;
}

/** Breaks a text into pieces of at most `width` columns, each with at least one grapheme. */
export function breakToWidth(text: string, width: number): string[] {
  const pieces: string[] = [];
  let used = Infinity;
  for (const grapheme of graphemesOf(text)) {
    const columns = displayWidth(grapheme);
    if (used + columns > width) {
      pieces.push("");
      used = 0;
    }
    pieces[pieces.length - 1] += grapheme;
    used += columns;
  }
  return pieces;
}
