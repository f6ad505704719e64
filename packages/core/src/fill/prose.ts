import { isEscaped, SPACE } from "../text/characters";
import { Ranges } from "../text/sorted";
import type { Content } from "../tree/content";
import type { Inline } from "../tree/inline";
import { isBetweenWideCharacters, mayBreakWideText } from "./east-asian";
import { followsOpenMark, joinLines, type KeepsBreak } from "./join";
import { solidRanges } from "./spans";

/** V8 need not scan a Latin-1 string for this. A control character, which prose does not hold, counts as a column. */
const MAY_BE_WIDE = /[^\0-\u02ff\u2010-\u2027]/;

/** Inline Markdown made ready for filling: single spaces between words, and `\n` only for a break that stays. */
export class Prose {
  readonly text: string;
  readonly inlines: readonly Inline[];
  readonly isOneColumnEach: boolean;
  private readonly solid: Ranges;
  private displayMath: Ranges | undefined = undefined;
  private readonly showsEveryBreak: boolean;
  readonly breaksWideText: boolean;

  constructor(
    private readonly content: Content,
    keepsBreak: KeepsBreak,
  ) {
    this.inlines = content.inlines;
    this.solid = solidRanges(content.text, this.inlines);
    this.text = joinLines(content, this.solid, keepsBreak);
    this.isOneColumnEach = !MAY_BE_WIDE.test(content.text);
    if (this.text.length !== content.text.length && this.inlines.length > 0) {
      this.inlines = content.inlinesOf(this.text);
      this.solid = solidRanges(this.text, this.inlines);
    }
    this.showsEveryBreak = content.document.syntax.extensions.hardLineBreaks;
    this.breaksWideText = content.document.syntax.extensions.eastAsianLineBreaks;
  }

  /** Whether the line at `start` may look like anything, because the reader is in the middle of display math there. */
  hidesLineAt(start: number): boolean {
    if (start === 0 || !this.content.document.syntax.parsesMath) return false;
    this.displayMath ??= Ranges.of(
      this.inlines.filter(({ kind }) => kind === "displayMath").map((math) => [math.start + 1, math.end]),
    );
    return this.displayMath.has(start);
  }

  /** Whether a line may end at `offset` without changing the inlines or the rendered text. */
  mayBreakAt(offset: number): boolean {
    const { text } = this;
    if (this.showsEveryBreak) return false;
    if (text.charCodeAt(offset) !== SPACE) {
      return this.breaksWideText && mayBreakWideText(text, offset) && !this.solid.has(offset);
    }
    return (
      !this.solid.has(offset) &&
      !isEscaped(text, offset) &&
      !followsOpenMark(this.content, this.inlines, text, offset) &&
      !isBetweenWideCharacters(text, offset, offset + 1)
    );
  }
}
