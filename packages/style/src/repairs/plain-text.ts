import type { Content, Inline } from "@mdfix/core";
import {
  contentsOf,
  type Heading,
  holdsInlines,
  type Paragraph,
  type Span,
  type Table,
  type Visitors,
} from "@mdfix/core/internal";

/** HTML elements whose text is code or a link. */
const LITERAL_TAG = /^<(\/?)(a|code|kbd|math|pre|samp|script|style|tt|var)[\s>]/i;
const REST_OF_WORD = /[^\s<]*/y;

/** Whether the inline's content is running text. `[...]` is; `[text][label]` is a link that lacks its definition. */
function holdsPlainText(inline: Inline): boolean {
  const { kind, target } = inline;
  if (kind === "brackets") return target?.form === "shortcut";
  return holdsInlines(inline) && kind !== "link" && kind !== "image";
}

/** Punctuation after a bare URL is no part of it only as long as it stays what it is. */
function literalEnd({ kind, end }: Inline, text: string): number {
  if (kind !== "bareUrl") return end;
  REST_OF_WORD.lastIndex = end;
  return end + REST_OF_WORD.exec(text)![0].length;
}

/** The spans that hold running text and emphasis marks: all but code, links, math, tags, escapes and the like. */
export function plainSpans({ text, inlines }: Content): Span[] {
  const spans: Span[] = [];
  let start = 0;
  let openElement: string | undefined;
  for (const inline of inlines) {
    if (holdsPlainText(inline)) continue;
    if (!openElement && inline.start > start) spans.push({ start, end: inline.start });
    if (inline.end > start) start = literalEnd(inline, text);

    const tag = inline.kind === "html" ? LITERAL_TAG.exec(text.slice(inline.start, inline.end)) : null;
    if (!tag) continue;
    const name = tag[2]!.toLowerCase();
    // `<a name="x">` is an anchor, which is often left unclosed.
    const opens = tag[1] === "" && (name !== "a" || /\shref\b/i.test(text.slice(inline.start, inline.end)));
    if (opens) openElement ??= name;
    else if (name === openElement) openElement = undefined;
  }
  if (!openElement && start < text.length) spans.push({ start, end: text.length });
  return spans;
}

/** Visitors for every paragraph, heading and table cell. */
export function visitContents(visit: (content: Content) => void): Visitors {
  const visitBlock = (block: Paragraph | Heading | Table): void => {
    for (const content of contentsOf(block)) visit(content);
  };
  return { paragraph: visitBlock, heading: visitBlock, table: visitBlock };
}
