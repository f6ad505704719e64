/**
 * Searches one text for closing marks, and remembers each answer.
 * Without that, thousands of unclosed `{{` or `<!--` would each scan to the end.
 */
export class Finder {
  private answers: Map<string | RegExp, { from: number; found: number }> | undefined;

  constructor(private readonly text: string) {}

  /** The offset of the first match from `from` on, or -1. A pattern must have the `g` flag. */
  find(needle: string | RegExp, from: number): number {
    const known = (this.answers ??= new Map<string | RegExp, { from: number; found: number }>()).get(needle);
    if (known && known.from <= from && (known.found < 0 || known.found >= from)) return known.found;

    let found: number;
    if (typeof needle === "string") {
      found = this.text.indexOf(needle, from);
    } else {
      needle.lastIndex = from;
      found = needle.exec(this.text)?.index ?? -1;
    }
    this.answers.set(needle, { from, found });
    return found;
  }
}
