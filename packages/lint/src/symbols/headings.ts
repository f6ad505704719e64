import { type Heading, normalizeLabel, trimmedEnd } from "@mdfix/core/internal";
import { type IndexBuilder, spanIn } from "./builder";
import type { Identifiers } from "./identifiers";
import { plainText } from "./plain-text";

/** Call it after the heading's inlines are indexed, as an identifier that is written there comes first. */
export function indexHeading(block: Heading, identifiers: Identifiers, index: IndexBuilder): void {
  const { content, start, end, level } = block;
  const { extensions } = index.document.syntax;
  const attributes = content.inlines.findLast((inline) => inline.kind === "attributes");
  const textEnd = attributes?.end === content.text.length ? trimmedEnd(content.text, 0, attributes.start) : undefined;
  const textSpan = spanIn(content, 0, textEnd ?? content.text.length);
  const text = plainText(content, 0, textEnd);

  const last = index.definitions.at(-1);
  let id = last?.origin === "attribute" && last.start >= textSpan.end ? last.key : undefined;
  if (id !== undefined) identifiers.reserve(id);
  else if (extensions.autoIdentifiers) {
    id = identifiers.next(text);
    index.define("anchor", id, "heading", block, textSpan, block);
  }
  if (extensions.implicitHeaderReferences) {
    index.define("link", normalizeLabel(content.text.slice(0, textEnd)), "heading", block, textSpan, block);
  }
  index.headings.push({ start, end, level, text: text.trim(), textSpan, id, block });
}
