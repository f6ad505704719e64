import type { Content, Inline } from "@mdfix/core";
import { codeOf, holdsInlines } from "@mdfix/core/internal";
import { decodeHTMLStrict } from "entities";
import { dialectOf } from "../dialects";

/** What an inline without Markdown in it shows, or nothing if that is its source. */
function shownText(inline: Inline, content: Content): string | undefined {
  const { text } = content;
  switch (inline.kind) {
    case "attributes":
    case "footnoteReference":
    case "inlineNote":
    case "rawTex":
    case "html":
    case "jsx":
      return "";
    case "code":
      return codeOf(content, text, inline);
    case "entity":
      // `&#xA;` breaks no line, and so leaves no space.
      return decodeHTMLStrict(text.slice(inline.start, inline.end)).replace("\n", "");
    case "autolink":
    case "escape":
    case "subscript":
    case "superscript":
      return text.slice(inline.contentStart, inline.contentEnd);
    default:
      return undefined;
  }
}

/** What a reader sees of a range of the content. A browser's text has no images; Pandoc's has their captions. */
export function plainText(
  content: Content,
  from = 0,
  to: number = content.text.length,
  readsImages: boolean = dialectOf(content.document).headingIdentifiers.readsImages,
): string {
  const { text, inlines } = content;
  if (inlines.length === 0) return text.slice(from, to).replaceAll("\n", " ");
  const changes: [start: number, end: number, shown: string][] = [];
  for (const inline of inlines) {
    const { start, end } = inline;
    if (start < from || end > to) continue;
    const shown = inline.kind === "image" && !readsImages ? "" : shownText(inline, content);
    if (shown !== undefined) changes.push([start, end, shown]);
    else if (holdsInlines(inline)) changes.push([start, inline.contentStart, ""], [inline.contentEnd, end, ""]);
  }
  let plain = "";
  let offset = from;
  for (const [start, end, shown] of changes.sort((a, b) => a[0] - b[0])) {
    if (start < offset) continue;
    plain += text.slice(offset, start) + shown;
    offset = end;
  }
  return (plain + text.slice(offset, to)).replaceAll("\n", " ");
}
