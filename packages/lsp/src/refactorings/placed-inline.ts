import type { Block, Content, Document, Inline } from "@mdfix/core";
import { contentsOf, forEachBlock } from "@mdfix/core/internal";
import { blocksAt } from "./blocks-at";

/** An inline, with the content and the block that hold it. */
export interface PlacedInline {
  readonly block: Block;
  readonly content: Content;
  readonly inline: Inline;
}

/** The innermost inline of these kinds around an offset, in text that a transform can edit. */
export function inlineAt(
  document: Document,
  offset: number,
  kinds: readonly Inline["kind"][],
): PlacedInline | undefined {
  const block = blocksAt(document, offset).at(-1);
  const content = block && contentsOf(block).find(({ start, end }) => start <= offset && offset <= end);
  const inline = content?.inlines.findLast(
    ({ kind, start, end }) =>
      kinds.includes(kind) && content.sourceOffset(start) <= offset && offset <= content.sourceOffset(end),
  );
  return inline && { block: block!, content: content!, inline };
}

/** Replaces the inline from `from` to its end. */
export function replaceInline({ content, inline }: PlacedInline, text: string, from: number = inline.start): void {
  content.edit(content.text.slice(0, from) + text + content.text.slice(inline.end));
}

/** The printer may indent the later lines of an edited text. */
function isSameText(a: string, b: string): boolean {
  return a.replace(/\n[ \t]+/g, "\n") === b.replace(/\n[ \t]+/g, "\n");
}

/** Whether the edited content is still one piece in the result, and has an inline that passes the test. */
export function hasInline(
  result: Document,
  { content }: PlacedInline,
  test: (inline: Inline, text: string) => boolean,
): boolean {
  let isFound = false;
  forEachBlock(result, (block) => {
    isFound ||= contentsOf(block).some(
      (other) => isSameText(other.text, content.text) && other.inlines.some((inline) => test(inline, other.text)),
    );
  });
  return isFound;
}
