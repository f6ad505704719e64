import { joinWideLines } from "../fill/east-asian";
import { tidyAttributes } from "../inlines/attributes";
import { codeOf } from "../inlines/code-text";
import type { Content } from "../tree/content";
import { holdsInlines, type Inline } from "../tree/inline";

/** Near these, a line break is not the same as a space: hard breaks, tags, math, and `(<url>)`. */
const BREAK_MAY_MATTER = /[\\ \t]\n|\n[ \t]|[${]|<[^A-Z]|\(\s?</;

/** Most edits only swap spaces and line breaks, which can be shown harmless without parsing inlines. */
function differsOnlyInSoftBreaks(a: Content, b: Content): boolean {
  const { reader, extensions } = a.document.syntax;
  return (
    a.original.length === b.original.length &&
    reader === "commonmark" &&
    !extensions.hardLineBreaks &&
    !extensions.eastAsianLineBreaks &&
    a.original.replaceAll("\n", " ") === b.original.replaceAll("\n", " ") &&
    !BREAK_MAY_MATTER.test(a.original) &&
    !BREAK_MAY_MATTER.test(b.original)
  );
}

function collapse(text: string): string {
  return text.replace(/[ \t\n]{2,}|[\t\n]/g, " ");
}

function valueOf(inline: Inline, content: Content): string {
  const { original: text } = content;
  switch (inline.kind) {
    case "attributes":
      return collapse(
        inline.isOverlay ? text.slice(inline.start, inline.end) : tidyAttributes(text.slice(inline.start, inline.end)),
      );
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

/** Whether two pieces of inline Markdown, as written, render alike. */
export function isSameContent(a: Content, b: Content): boolean {
  if (a.original === b.original || differsOnlyInSoftBreaks(a, b)) return true;
  const before = meaningOf(a);
  const after = meaningOf(b);
  return before.length === after.length && before.every((token, i) => token === after[i]);
}
