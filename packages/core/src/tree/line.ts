import { SPACE, TAB, trimmedEnd } from "../text/characters";

const TAB_STOP = 4;

/** A line of the source as a block sees it: without the prefixes of the containers around that block. */
export class Line {
  /** The offset after the prefixes. */
  from: number;
  /** The offset of the first character that is not white space. */
  start = 0;
  /** The columns of white space before `start`. */
  indent = 0;
  /** The source column at which the clean line begins. */
  column = 0;
  /** The columns left of a tab that a prefix took only a part of. */
  padding = 0;
  /** How many containers' prefixes were taken off. A lazy line has fewer than its block has containers. */
  depth = 0;

  constructor(
    readonly source: string,
    /** The line's number, from 0. */
    readonly index: number,
    from: number,
    /** The offset of the line ending. */
    readonly end: number,
  ) {
    this.from = from;
    this.measureIndent();
  }

  get isBlank(): boolean {
    return this.start === this.end;
  }

  /** The code of the first character after the indentation, or -1. */
  get first(): number {
    return this.start < this.end ? this.source.charCodeAt(this.start) : -1;
  }

  /** The line without white space at either end. */
  get text(): string {
    return this.source.slice(this.start, trimmedEnd(this.source, this.start, this.end));
  }

  /** The line with all its white space. */
  get cleanText(): string {
    const text = this.source.slice(this.from, this.end);
    return this.padding === 0 ? text : " ".repeat(this.padding) + text;
  }

  /** The line without up to `columns` of its indentation. */
  textAfterIndent(columns: number): string {
    return columns === 0 || this.indent === 0 ? this.cleanText : this.copy().stripIndent(columns).cleanText;
  }

  /** Takes up to `columns` of indentation off the line. */
  stripIndent(columns: number): this {
    const taken = Math.min(columns, this.indent);
    const target = this.column + taken;
    let column = this.column + this.padding;
    while (column < target) column += this.source.charCodeAt(this.from++) === TAB ? TAB_STOP - (column % TAB_STOP) : 1;
    this.padding = column - target;
    this.column = target;
    this.indent -= taken;
    return this;
  }

  /** Takes the indentation and a marker of `length` characters off the line. */
  stripMarker(length: number): this {
    this.column += this.indent + length;
    this.from = this.start + length;
    this.padding = 0;
    this.measureIndent();
    return this;
  }

  copy(): Line {
    return Object.assign(new Line(this.source, this.index, this.end, this.end), this);
  }

  private measureIndent(): void {
    let offset = this.from;
    let column = this.column;
    for (; offset < this.end; offset++) {
      const code = this.source.charCodeAt(offset);
      if (code === SPACE) column++;
      else if (code === TAB) column += TAB_STOP - (column % TAB_STOP);
      else break;
    }
    this.start = offset;
    this.indent = column - this.column;
  }
}

/** The source from `start` to `end`, without the prefixes of the lines between and with `\n` for each line ending. */
export function cleanSlice(lines: readonly Line[], start: number, end: number): string {
  const { source } = lines[0]!;
  let text = "";
  let pieceStart = start;
  for (let i = 1; i < lines.length; i++) {
    const previousEnd = lines[i - 1]!.end;
    const { from } = lines[i]!;
    if (previousEnd < start) continue;
    if (from > end) break;
    // Lines with nothing but `\n` between them stay one slice, which costs no copy.
    if (from === previousEnd + 1 && source.charCodeAt(previousEnd) === 0x0a) continue;
    text += source.slice(pieceStart, previousEnd) + "\n";
    pieceStart = from;
  }
  return text + source.slice(pieceStart, end);
}
