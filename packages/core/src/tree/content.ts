import { lastAtOrBefore } from "../text/sorted";
import type { Document } from "./blocks";
import type { Inline } from "./inline";
import { cleanSlice, type Line } from "./line";

/** Where a piece of inline Markdown stands, as far as that changes how it is read. */
export type ContentRole = "text" | "task" | "heading";

/** The inline Markdown of a paragraph, heading or table cell. Its inlines are parsed on first use. */
export class Content {
  /** The text as written, without container prefixes, with `\n` between its lines. */
  readonly original: string;
  /** The text after the edits of transforms. */
  text: string;
  /** In a task, `[ ]` at the start is a box; in a heading, `{…}` at the end are attributes. */
  role: ContentRole = "text";
  private parsed: readonly Inline[] | undefined = undefined;
  private lineOffsets: number[] | undefined = undefined;

  constructor(
    readonly document: Document,
    readonly lines: readonly Line[],
    readonly start: number,
    readonly end: number,
  ) {
    this.original = this.text = cleanSlice(lines, start, end);
  }

  /** The inlines of `text`, with offsets into it. */
  get inlines(): readonly Inline[] {
    return (this.parsed ??= this.inlinesOf(this.text));
  }

  /** The inlines that another text would have in this place. */
  inlinesOf(text: string): readonly Inline[] {
    return this.document.syntax.parseInlines(text, this.document, this.role);
  }

  /** Replaces the text. Pass its `inlines` where they are known already. */
  edit(text: string, inlines?: readonly Inline[]): void {
    if (text === this.text) return;
    this.text = text;
    this.parsed = inlines;
  }

  /** The line that holds an offset into `original`. */
  lineAt(offset: number): Line {
    return this.lines[this.lineIndexAt(offset)]!;
  }

  /** Turns an offset into `original` into an offset into the document's source. */
  sourceOffset(offset: number): number {
    const index = this.lineIndexAt(offset);
    return (index === 0 ? this.start : this.lines[index]!.from) + offset - this.lineOffsets![index]!;
  }

  private lineIndexAt(offset: number): number {
    if (!this.lineOffsets) {
      this.lineOffsets = [0];
      for (let at = 0; (at = this.original.indexOf("\n", at) + 1) > 0;) this.lineOffsets.push(at);
    }
    return lastAtOrBefore(this.lineOffsets, offset);
  }
}
