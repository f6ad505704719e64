import { joinWideLines } from "../fill/east-asian";
import { BACKSLASH, codeAt, isSpaceOrTab } from "../text/characters";
import { codeOf } from "../tree/code-text";
import type { Content } from "../tree/content";
import { holdsInlines, type Inline } from "../tree/inline";
import type { Syntax } from "../tree/syntax";

/** Whether no line break has white space or a backslash next to it, with which it could be more than a space. */
function hasOnlyBareBreaks(text: string): boolean {
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    const before = codeAt(text, at - 1);
    if (before === BACKSLASH || isSpaceOrTab(before) || isSpaceOrTab(codeAt(text, at + 1))) return false;
  }
  return true;
}

/**
 * Most edits only swap spaces and line breaks. In CommonMark these make the same inlines, but for a URL in `<>`;
 * so the new text needs no inline parse, if no swap falls into a tag or math.
 */
function differsOnlyInSoftBreaks(a: Content, after: string): boolean {
  const { original: before, document } = a;
  const { breakOpensMark, extensions } = document.syntax;
  if (before.length !== after.length || a.text !== before) return false;
  if (breakOpensMark || extensions.hardLineBreaks || extensions.eastAsianLineBreaks) return false;
  const flat = before.replaceAll("\n", " ");
  if (flat !== after.replaceAll("\n", " ") || !hasOnlyBareBreaks(before) || !hasOnlyBareBreaks(after)) return false;
  if (flat.includes("<") && /\]\( *</.test(flat)) return false;
  const { inlines } = a;
  for (let i = 0; i < inlines.length; i++) {
    const { kind, start, end, isOverlay } = inlines[i]!;
    const isRaw = kind === "html" || kind === "jsx" || (isOverlay && kind !== "brackets");
    if (isRaw && before.slice(start, end) !== after.slice(start, end)) return false;
  }
  return true;
}

function collapse(text: string): string {
  return text.replace(/[ \t\n]{2,}|[\t\n]/g, " ");
}

/** The text without the spaces that the reader's own attributes do not show. */
export function withTidyAttributes(text: string, { tidyAttributes }: Syntax): string {
  return tidyAttributes?.(text) ?? text;
}

function valueOf(inline: Inline, content: Content): string {
  const { original: text } = content;
  switch (inline.kind) {
    case "attributes": {
      const written = text.slice(inline.start, inline.end);
      return collapse(inline.isOverlay ? written : withTidyAttributes(written, content.document.syntax));
    }
    case "code":
    case "inlineChunk":
      return codeOf(content, text, inline);
    case "hardBreak":
      return "";
    case "link":
    case "image": {
      const { url, title = "" } = inline.target!.destination!;
      return `${url} ${collapse(title)}`;
    }
    case "math":
    case "displayMath":
      return collapse(text.slice(inline.contentStart, inline.contentEnd)).trim();
    default:
      return holdsInlines(inline) ? "" : collapse(text.slice(inline.start, inline.end));
  }
}

/** What the content renders to, as a list of tokens without the choices that are only style. */
function meaningOf(content: Content): string[] {
  const { original: text } = content;
  const joinsWideLines = content.document.syntax.extensions.eastAsianLineBreaks;
  const tokens: string[] = [];
  const overlays: string[] = [];
  const open: Inline[] = [];
  let offset = 0;
  let dropsSpace = false;
  const addText = (end: number): void => {
    const piece = collapse(joinsWideLines ? joinWideLines(text, offset, end) : text.slice(offset, end));
    tokens.push(dropsSpace && piece.startsWith(" ") ? piece.slice(1) : piece);
    dropsSpace = false;
  };
  const closeBefore = (start: number): void => {
    while (open.length > 0 && open[open.length - 1]!.contentEnd <= start) {
      const inline = open.pop()!;
      addText(inline.contentEnd);
      tokens.push("end");
      offset = inline.end;
    }
  };

  for (const inline of content.text === text ? content.inlines : content.inlinesOf(text)) {
    if (inline.isOverlay) {
      if (inline.kind !== "brackets") overlays.push(inline.kind, valueOf(inline, content));
      continue;
    }
    closeBefore(inline.start);
    addText(inline.start);
    tokens.push(inline.kind, valueOf(inline, content));
    dropsSpace = inline.kind === "hardBreak";
    if (holdsInlines(inline)) open.push(inline);
    offset = holdsInlines(inline) ? inline.contentStart : inline.end;
  }
  closeBefore(text.length);
  addText(text.length);
  return tokens.concat(overlays);
}

/** Whether two lists of plain values are equal. */
export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

/** Whether two pieces of inline Markdown, as written, render alike. */
export function isSameContent(a: Content, b: Content): boolean {
  return a.original === b.original || differsOnlyInSoftBreaks(a, b.original) || isSameList(meaningOf(a), meaningOf(b));
}
