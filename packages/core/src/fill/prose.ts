import { BACKSLASH, codeAt, isEscaped, SPACE } from "../characters";
import { isIndentPartOfCode } from "../inlines/code-text";
import { Ranges } from "../sorted";
import type { Content } from "../tree/content";
import { type Inline, inlineEndingAt } from "../tree/inline";
import { isBetweenWideCharacters, mayBreakWideText } from "./east-asian";
import { solidRanges, type SpaceSensitivity, spaceSensitivity } from "./spans";

/** Tells whether the line break in the gap from `start` to `end` of the content's text is there to stay. */
type KeepsBreak = (start: number, end: number) => boolean;

/** Any white space but a single space. */
const GAP = /[ \t\n]{2,}|[\t\n]/g;
const DOUBLE_SPACE = / {2}/;
/** V8 need not scan a Latin-1 string for this. A control character, which prose does not hold, counts as a column. */
const MAY_BE_WIDE = /[^\0-\u02ff\u2010-\u2027]/;

/** Whether the text has single spaces between its words, and at most line breaks beside those. */
export function isEvenlySpaced(text: string): boolean {
  return !text.includes("\t") && !DOUBLE_SPACE.test(text);
}

/** Outside CommonMark, a `*` or `_` that closes nothing opens emphasis before a line break, but not before a space. */
function followsOpenMark({ document }: Content, inlines: readonly Inline[], text: string, offset: number): boolean {
  if (document.syntax.reader === "commonmark" || (text[offset - 1] !== "*" && text[offset - 1] !== "_")) return false;
  return !inlineEndingAt(inlines, offset);
}

/** Whether each line break can simply become a space. That holds for most paragraphs. */
function hasOnlySoftBreaks({ text, document }: Content, solid: Ranges, keepsBreak: KeepsBreak): boolean {
  if (document.syntax.reader !== "commonmark") return false;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    if (codeAt(text, at - 1) === SPACE || codeAt(text, at + 1) === SPACE || solid.has(at)) return false;
    if (isBetweenWideCharacters(text, at, at + 1) || keepsBreak(at, at + 1)) return false;
  }
  return true;
}

function joinLines(content: Content, solid: Ranges, keepsBreak: KeepsBreak): string {
  const { text } = content;
  let sensitivity: SpaceSensitivity | undefined;
  const escapesSpaces = content.document.syntax.reader === "pandoc";
  return text.replace(GAP, function normalize(gap: string, start: number): string {
    // The first space of this gap is Pandoc's `\ `, and no gap at all.
    if (escapesSpaces && gap.length > 1 && gap[0] === " " && solid.has(start) && isEscaped(text, start)) {
      return ` ${normalize(gap.slice(1), start + 1)}`;
    }
    const lineEnd = gap.indexOf("\n");
    const end = start + gap.length;
    const place = start + Math.max(0, lineEnd);
    if (solid.has(place)) {
      sensitivity ??= spaceSensitivity(text, content.inlines);
      if (sensitivity.verbatim.has(place)) return gap;
      if (sensitivity.hardBreaks.has(place)) return gap.slice(0, lineEnd + 1);
      if (sensitivity.code.has(place)) {
        if (lineEnd < 0) return gap;
        const indent =
          lineEnd + 1 < gap.length && isIndentPartOfCode(content, text, place) ? gap.slice(lineEnd + 1) : "";
        const staysBroken = lineEnd === 0 && !indent && codeAt(text, start - 1) !== BACKSLASH && keepsBreak(start, end);
        return staysBroken ? "\n" : `${gap.slice(0, lineEnd)} ${indent}`;
      }
    }
    if (lineEnd < 0 || (lineEnd > 0 && followsOpenMark(content, content.inlines, text, start))) return " ";
    // Where Pandoc makes no hard break of a backslash at the line's end, it would still escape a space.
    if (escapesSpaces && lineEnd === 0 && isEscaped(text, start)) return "\n";
    const isWide = isBetweenWideCharacters(text, start, end);
    // A backslash right before the line's end would be a hard break.
    if (keepsBreak(start, end) || (lineEnd === 0 && followsOpenMark(content, content.inlines, text, start)))
      return isEscaped(text, start) ? " \n" : "\n";
    if (!isWide) return " ";
    return content.document.syntax.extensions.eastAsianLineBreaks && isPlainlyWide(text, start, end) ? "" : "\n";
  });
}

/** Joining two lines at a mark such as `**` could change what the mark does. */
function isPlainlyWide(text: string, start: number, end: number): boolean {
  return codeAt(text, start - 1) > 0x7f && codeAt(text, end) > 0x7f;
}

/** Inline Markdown made ready for filling: single spaces between words, and `\n` only for a break that stays. */
export class Prose {
  readonly text: string;
  readonly inlines: readonly Inline[];
  readonly isOneColumnEach: boolean;
  private readonly solid: Ranges;
  private displayMath: Ranges | undefined = undefined;
  private readonly isPandoc: boolean;
  private readonly showsEveryBreak: boolean;
  readonly breaksWideText: boolean;

  constructor(
    private readonly content: Content,
    keepsBreak: KeepsBreak,
  ) {
    this.inlines = content.inlines;
    this.solid = solidRanges(content.text, this.inlines);
    const isSoft = isEvenlySpaced(content.text) && hasOnlySoftBreaks(content, this.solid, keepsBreak);
    this.text = isSoft ? content.text.replaceAll("\n", " ") : joinLines(content, this.solid, keepsBreak);
    this.isOneColumnEach = !MAY_BE_WIDE.test(content.text);
    if (this.text.length !== content.text.length && this.inlines.length > 0) {
      this.inlines = content.inlinesOf(this.text);
      this.solid = solidRanges(this.text, this.inlines);
    }
    this.isPandoc = content.document.syntax.reader === "pandoc";
    this.showsEveryBreak = content.document.syntax.extensions.hardLineBreaks;
    this.breaksWideText = content.document.syntax.extensions.eastAsianLineBreaks;
  }

  /** Whether the line at `start` may look like anything, because Pandoc is in the middle of display math there. */
  hidesLineAt(start: number): boolean {
    if (!this.isPandoc || start === 0) return false;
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
