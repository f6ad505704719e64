import type { Content, Inline } from "@mdfix/core";
import { codeOf, holdsInlines } from "@mdfix/core/internal";
import type { AnchorRule } from "@mdfix/sites/internal";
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

const smartened = (words: string): string => words.replace(/-{2,3}/g, "–").replaceAll("...", "…");

/**
 * What a reader sees of a range of the content, or with a `rule` what an identifier is derived from. A browser's text
 * has no images; Pandoc's has their captions.
 */
export function plainText(
  content: Content,
  from = 0,
  to: number = content.text.length,
  rule?: Pick<AnchorRule, "readsImages" | "isSmart">,
): string {
  const { text, inlines } = content;
  const words = (start: number, end: number): string => (rule?.isSmart ? smartened : String)(text.slice(start, end));
  if (inlines.length === 0) return words(from, to).replaceAll("\n", " ");
  const readsImages = rule?.readsImages ?? dialectOf(content.document).headingIdentifiers.readsImages;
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
    plain += words(offset, start) + shown;
    offset = end;
  }
  return (plain + words(offset, to)).replaceAll("\n", " ");
}
