import { BACKSLASH, codeAt, isEscaped } from "../text/characters";
import type { Ranges } from "../text/sorted";
import { isIndentPartOfCode } from "../tree/code-text";
import type { Content } from "../tree/content";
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
  const { text, inlines, document } = content;
  const { start, end, newline } = gap;
  if (newline < 0) return " ";
  // What touches an open mark decides whether it opens, so that stays.
  if (document.syntax.breakOpensMark?.(inlines, text, start)) return newline === start ? "\n" : " ";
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
