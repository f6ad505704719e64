import { BACKSLASH, codeAt, isEscaped, SPACE } from "../text/characters";
import type { Ranges } from "../text/sorted";
import { isIndentPartOfCode } from "../tree/code-text";
import type { Content } from "../tree/content";
import { type Inline, inlineEndingAt } from "../tree/inline";
import { isBetweenWideCharacters } from "./east-asian";
import { type SpaceSensitivity, spaceSensitivity } from "./spans";

/** Tells whether the line break in the gap from `start` to `end` of the content's text is there to stay. */
export type KeepsBreak = (start: number, end: number) => boolean;

/** A run of white space in a content's text. */
interface Gap {
  readonly start: number;
  readonly end: number;
  /** The offset of its line break, or -1. */
  readonly newline: number;
}

/** Any white space but a single space. */
const GAP = /[ \t\n]{2,}|[\t\n]/g;
const DOUBLE_SPACE = / {2}/;

/** Whether the text has single spaces between its words, and at most line breaks beside those. */
export function isEvenlySpaced(text: string): boolean {
  return !text.includes("\t") && !DOUBLE_SPACE.test(text);
}

/** Whether a `*` or `_` before the offset closes nothing, and would open emphasis before a line break. */
export function followsOpenMark(
  { document }: Content,
  inlines: readonly Inline[],
  text: string,
  offset: number,
): boolean {
  if (document.syntax.readsBreakAsSpace || (text[offset - 1] !== "*" && text[offset - 1] !== "_")) return false;
  return !inlineEndingAt(inlines, offset);
}

/** Whether each line break can simply become a space. That holds for most paragraphs. */
function hasOnlySoftBreaks({ text, document }: Content, solid: Ranges, keepsBreak: KeepsBreak): boolean {
  if (!document.syntax.readsBreakAsSpace || !isEvenlySpaced(text)) return false;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    const before = codeAt(text, at - 1);
    if (before === SPACE || before === BACKSLASH || codeAt(text, at + 1) === SPACE || solid.has(at)) return false;
    if (isBetweenWideCharacters(text, at, at + 1) || keepsBreak(at, at + 1)) return false;
  }
  return true;
}

/** In code all spaces stay, and a line break is one more. */
function joinInCode(content: Content, { start, end, newline }: Gap, keepsBreak: KeepsBreak): string {
  const { text } = content;
  if (newline < 0) return text.slice(start, end);
  const indent = newline + 1 < end && isIndentPartOfCode(content, text, newline) ? text.slice(newline + 1, end) : "";
  const isBare = newline === start && !indent && codeAt(text, start - 1) !== BACKSLASH;
  return isBare && keepsBreak(start, end) ? "\n" : `${text.slice(start, newline)} ${indent}`;
}

/** Between Chinese or Japanese characters a space would show. Joining at a mark such as `**` could change what it does. */
function joinWideText({ text, document }: Content, { start, end }: Gap): string {
  const isPlainlyWide = codeAt(text, start - 1) > 0x7f && codeAt(text, end) > 0x7f;
  return document.syntax.extensions.eastAsianLineBreaks && isPlainlyWide ? "" : "\n";
}

function joinWords(content: Content, gap: Gap, keepsBreak: KeepsBreak): string {
  const { text, inlines } = content;
  const { start, end, newline } = gap;
  if (newline < 0) return " ";
  // What touches an open mark decides whether it opens, so that stays.
  if (followsOpenMark(content, inlines, text, start)) return newline === start ? "\n" : " ";
  const followsBackslash = isEscaped(text, start);
  // Some renderers make a hard break of it even after a URL, and others would escape a space.
  if (followsBackslash && newline === start) return "\n";
  // A backslash right before the line's end would be a hard break.
  if (keepsBreak(start, end)) return followsBackslash ? " \n" : "\n";
  return isBetweenWideCharacters(text, start, end) ? joinWideText(content, gap) : " ";
}

/** The content's text with a single space for each gap, but where white space means something or a break stays. */
export function joinLines(content: Content, solid: Ranges, keepsBreak: KeepsBreak): string {
  const { text, document } = content;
  if (hasOnlySoftBreaks(content, solid, keepsBreak)) return text.replaceAll("\n", " ");
  let sensitivity: SpaceSensitivity | undefined;
  const join = (gap: Gap): string => {
    const place = Math.max(gap.start, gap.newline);
    if (!solid.has(place)) return joinWords(content, gap, keepsBreak);
    const { verbatim, hardBreaks, code } = (sensitivity ??= spaceSensitivity(text, content.inlines));
    if (verbatim.has(place)) return text.slice(gap.start, gap.end);
    if (hardBreaks.has(place)) return text.slice(gap.start, gap.newline + 1);
    return code.has(place) ? joinInCode(content, gap, keepsBreak) : joinWords(content, gap, keepsBreak);
  };
  return text.replace(GAP, (written: string, at: number) => {
    // The space of `\ ` is no part of the gap after it.
    const escaped =
      document.syntax.escapesSpace && written[0] === " " && solid.has(at) && isEscaped(text, at) ? " " : "";
    const newline = written.indexOf("\n");
    return (
      escaped + join({ start: at + escaped.length, end: at + written.length, newline: newline < 0 ? -1 : at + newline })
    );
  });
}
