/** A range of a content's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** New text for a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** The text with the edits made. They must be in order, and must not overlap. */
export function withEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let offset = 0;
  for (const edit of edits) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}
