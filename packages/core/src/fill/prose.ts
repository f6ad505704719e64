import { isEscaped, SPACE } from "../text/characters";
import type { Ranges } from "../text/sorted";
import type { Content } from "../tree/content";
import type { Inline } from "../tree/inline";
import type { Syntax } from "../tree/syntax";
import { isBetweenWideCharacters, mayBreakWideText } from "./east-asian";
import { joinLines, type KeepsBreak } from "./join";
import { solidRanges } from "./spans";

/** V8 need not scan a Latin-1 string for this. A control character, which prose does not hold, counts as a column. */
const MAY_BE_WIDE = /[^\0-\u02ff\u2010-\u2027]/;

/** Inline Markdown made ready for filling: single spaces between words, and `\n` only for a break that stays. */
export class Prose {
  readonly text: string;
  readonly inlines: readonly Inline[];
  /** @internal */
  readonly isOneColumnEach: boolean;
  private readonly solid: Ranges;
  private readonly syntax: Syntax;
  private hidden: Ranges | undefined = undefined;
  /** @internal */
  readonly breaksWideText: boolean;

  constructor(content: Content, keepsBreak: KeepsBreak) {
    this.inlines = content.inlines;
    this.solid = solidRanges(content.text, this.inlines);
    this.text = joinLines(content, this.solid, keepsBreak);
    this.isOneColumnEach = !MAY_BE_WIDE.test(content.text);
    if (this.text.length !== content.text.length && this.inlines.length > 0) {
      this.inlines = content.inlinesOf(this.text);
      this.solid = solidRanges(this.text, this.inlines);
    }
    this.syntax = content.document.syntax;
    this.breaksWideText = this.syntax.extensions.eastAsianLineBreaks;
  }

  /**
   * Whether the line at `start` may look like anything, because the reader is in the middle of display math there.
   * @internal
   */
  hidesLineAt(start: number): boolean {
    return start > 0 && !!(this.hidden ??= this.syntax.hiddenLinesIn?.(this.inlines))?.has(start);
  }

  /** Whether a line may end at `offset` without changing the inlines or the rendered text. */
  mayBreakAt(offset: number): boolean {
    const { text } = this;
    if (this.syntax.extensions.hardLineBreaks) return false;
    if (text.charCodeAt(offset) !== SPACE) {
      return this.breaksWideText && mayBreakWideText(text, offset) && !this.solid.has(offset);
    }
    return (
      !this.solid.has(offset) &&
      !isEscaped(text, offset) &&
      !this.syntax.breakOpensMark?.(this.inlines, text, offset) &&
      !isBetweenWideCharacters(text, offset, offset + 1)
    );
  }
}
