import { CODE_INDENT } from "../parse/indentation";
import { SPACE, trimmedEnd } from "../text/characters";
import { offsetAtWidth } from "../text/width";
import type { Prose } from "./prose";

/** How to fill one text. */
export interface FillOptions {
  readonly firstWidth: number;
  readonly width: number;
  /** Narrows the places where a line may end. */
  readonly allowsBreak: (offset: number) => boolean;
  /** How good a place is for ending a line that is too long. The last of the best wins. Default: all alike. */
  readonly rank?: (offset: number) => number;
  /** Whether a line may stand below others, as far as blocks are concerned. */
  readonly mayBeLine: (above: readonly string[], line: string) => boolean;
}

class Filler {
  private readonly lines: string[] = [];
  private readonly text: string;
  private refused: Set<number> | undefined = undefined;
  /** The end of the stretch being filled: a break that stays, or the end of the text. */
  private stop = 0;

  constructor(
    private readonly prose: Prose,
    private readonly options: FillOptions,
  ) {
    this.text = prose.text;
  }

  run(): string[] | undefined {
    const { text } = this;
    for (let start = 0; start < text.length; start = this.stop + 1) {
      const newline = text.indexOf("\n", start);
      this.stop = newline < 0 ? text.length : newline;
      if (!this.fillStretch(start)) return undefined;
    }
    return this.lines;
  }

  private fillStretch(start: number): boolean {
    const { text, lines, stop } = this;
    const { mayBeLine } = this.options;
    let width = lines.length === 0 ? this.options.firstWidth : this.options.width;
    let end = this.chooseEnd(start, width);
    let isChecked = this.prose.hidesLineAt(start) || mayBeLine(lines, text.slice(start, end));
    let indent = "";
    const firstLine = lines.length;
    if (!isChecked && !mayBeLine(lines, text.slice(start, stop))) {
      // This line's start is fixed, and would open a block. The author kept it from that by indenting it.
      indent = " ".repeat(CODE_INDENT);
      if (lines.length === 0 || !mayBeLine(lines, indent + text.slice(start, stop))) return false;
      end = this.chooseEnd(start, (width -= CODE_INDENT));
    }

    while (end < stop) {
      const line = indent + text.slice(start, end);
      const nextStart = text.charCodeAt(end) === SPACE ? end + 1 : end;
      const nextEnd = this.chooseEnd(nextStart, this.options.width);
      lines.push(line);
      const isNextSafe = mayBeLine(lines, text.slice(nextStart, nextEnd));
      lines.pop();
      if (isNextSafe && (isChecked || mayBeLine(lines, line))) {
        lines.push(line);
        start = nextStart;
        end = nextEnd;
        width = this.options.width;
        indent = "";
        isChecked = true;
      } else {
        (this.refused ??= new Set()).add(end);
        // A line that is too long already only grows, which keeps a long run of `- - -` linear.
        end = end > this.limitFrom(start, width) ? this.firstBreakAfter(end) : this.chooseEnd(start, width);
        isChecked = false;
      }
    }
    let last = indent + text.slice(start, stop);
    // A last line that grew past the one that was checked can only go back up.
    while (!isChecked && !this.prose.hidesLineAt(start) && !mayBeLine(lines, last)) {
      if (lines.length === firstLine) return false;
      last = `${lines.pop()!} ${last}`;
    }
    lines.push(last);
    return true;
  }

  private limitFrom(start: number, width: number): number {
    return this.prose.isOneColumnEach ? start + Math.max(0, width) : offsetAtWidth(this.text, start, width);
  }

  private chooseEnd(start: number, width: number): number {
    const limit = this.limitFrom(start, width);
    // The spaces of a hard break take no room.
    if (trimmedEnd(this.text, start, this.stop) <= limit) return this.stop;
    const { text } = this;
    const { rank } = this.options;
    const onlyAtSpaces = !this.prose.breaksWideText;
    let best = -1;
    let bestRank = -1;
    for (let offset = limit; offset > start; offset--) {
      if ((onlyAtSpaces && text.charCodeAt(offset) !== SPACE) || !this.isBreak(offset)) continue;
      if (!rank) return offset;
      const ownRank = rank(offset);
      if (ownRank <= bestRank) continue;
      best = offset;
      bestRank = ownRank;
    }
    return best < 0 ? this.firstBreakAfter(limit) : best;
  }

  private firstBreakAfter(offset: number): number {
    do offset++;
    while (offset < this.stop && !this.isBreak(offset));
    return offset;
  }

  private isBreak(offset: number): boolean {
    return this.prose.mayBreakAt(offset) && !this.refused?.has(offset) && this.options.allowsBreak(offset);
  }
}

/** Breaks prose into lines, each as long as fits. Returns nothing if no choice of breaks keeps it one paragraph. */
export function fill(prose: Prose, options: FillOptions): string[] | undefined {
  return new Filler(prose, options).run();
}
