/** A range of a text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** New text for a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** The text with the edits made, in the order of their places. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let edited = "";
  let offset = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    edited += text.slice(offset, edit.start) + edit.text;
    offset = Math.max(offset, edit.end);
  }
  return edited + text.slice(offset);
}
