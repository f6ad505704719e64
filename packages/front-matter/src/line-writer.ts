/** A line of output. */
interface Line {
  /** Without its indentation. */
  text: string;
  /** Its indentation in the source. */
  readonly from: number;
  /** Its new indentation. A comment has none until the lines around it are known. */
  to: number | undefined;
  /** Whether it is a later line of a scalar or comment, which says nothing about the levels of the mapping. */
  readonly isContinuation: boolean;
}

/** A comment moves with the line below if it was level with it, and else with the entry that it stood in. */
function placeComments(lines: readonly Line[]): void {
  const entries = lines.filter(({ text, isContinuation }) => text !== "" && !isContinuation);
  const levelBelow = new Map<Line, number>();
  let below: Line | undefined;
  for (const line of entries.toReversed()) {
    if (line.to !== undefined) below = line;
    else if (below?.from === line.from) levelBelow.set(line, below.to!);
  }
  const open: Line[] = [];
  for (const line of entries) {
    if (line.to === undefined) {
      const around = open.findLast(({ from }) => from <= line.from);
      line.to = levelBelow.get(line) ?? (around ? line.from + around.to! - around.from : 0);
    } else {
      while (open.length > 0 && open.at(-1)!.from >= line.from) open.pop();
      open.push(line);
    }
  }
}

/** Collects YAML's tokens into lines, with at most one space between two tokens and one blank line between two lines. */
export class LineWriter {
  private readonly lines: Line[] = [];
  private current: Line | undefined = undefined;
  /** The white space that the source has since the last token. */
  private spaces = 0;
  /** The source column of the next token. */
  private column = 0;
  /** The columns of the comment that ends the line above, in the source and in the output. */
  private lastComment: { readonly line: Line; readonly from: number; readonly to: number } | undefined = undefined;
  private followsBlankLine = false;
  /** How far the last line that starts with a token has moved to the right. */
  shift = 0;

  /** The indentation that the source has, if the next token starts a line. */
  get writtenIndent(): number {
    return this.spaces;
  }

  space(length: number): void {
    this.spaces = length;
    this.column += length;
  }

  newline(): void {
    this.followsBlankLine = !this.current;
    this.current = undefined;
    this.spaces = this.column = 0;
  }

  /** `indent` holds if the token starts a line, and `isSpaced` if it does not. */
  token(text: string, indent: number | undefined, isSpaced: boolean = this.spaces > 0): void {
    if (this.current) {
      this.current.text += isSpaced ? ` ${text}` : text;
    } else {
      if (this.followsBlankLine) this.lines.push({ text: "", from: 0, to: 0, isContinuation: false });
      this.lines.push((this.current = { text, from: this.spaces, to: indent, isContinuation: false }));
      if (indent !== undefined) this.shift = indent - this.spaces;
    }
    this.spaces = 0;
    this.column += text.length;
  }

  /** A comment that goes on below the end of a line stays under its first part. */
  comment(text: string): void {
    const { current, column: from, lastComment } = this;
    if (current) {
      this.lastComment = { line: current, from, to: current.to! + current.text.length + 1 };
      this.token(text, undefined);
    } else if (lastComment?.from === from && lastComment.line === this.lines.at(-1) && !this.followsBlankLine) {
      this.continuation(text, lastComment.to);
      this.lastComment = { ...lastComment, line: this.current! };
    } else {
      this.token(text, undefined);
    }
  }

  /** Starts a later line of a scalar or comment. */
  continuation(text: string, indent: number): void {
    this.lines.push((this.current = { text, from: 0, to: indent, isContinuation: true }));
    this.spaces = 0;
    this.column += text.length;
  }

  finish(): string[] {
    placeComments(this.lines);
    return this.lines.map(({ text, to }) => text && " ".repeat(to!) + text);
  }
}
