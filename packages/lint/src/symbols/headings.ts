import type { Block, Content } from "@mdfix/core";
import { contentsOf, type Heading, normalizeLabel, trimmedEnd, verbatimContentOf } from "@mdfix/core/internal";
import { decodeHTMLStrict } from "entities";
import { excerptOf, type IndexBuilder, spanIn } from "./builder";
import { plainText } from "./plain-text";

/** Docusaurus takes `{#a}` out of a heading before MDX sees it, and has the same in a comment. */
const ID_IN_MDX = /(?<=^|\s)(?:\\?\{(?:\/\* *)?|<!-- *)#([^\s{}*]+) *(?:(?:\*\/)?\\?\}|-->)$/d;

/** `{new}` sets no attribute, so most renderers leave it in the heading's text. */
const BRACES_OF_TEXT = /^\s*\{[^#.=:-]+\}$/;

/** Where the heading's text ends. If an identifier follows in a form that is no attribute to us, it is indexed here. */
function endOfText(block: Heading, index: IndexBuilder): number | undefined {
  const { content } = block;
  const attributes = content.inlines.findLast((inline) => inline.kind === "attributes");
  if (attributes?.end === content.text.length) return trimmedEnd(content.text, 0, attributes.start);
  const match = index.document.syntax.extensions.attributeLists ? ID_IN_MDX.exec(content.text) : null;
  if (!match) return undefined;
  const whole = spanIn(content, match.index, content.text.length);
  index.define("anchor", match[1]!, "attribute", block, spanIn(content, ...match.indices![1]!), whole);
  return trimmedEnd(content.text, 0, match.index);
}

/** Call it after the heading's inlines are indexed, as an identifier that is written there comes first. */
export function indexHeading(block: Heading, index: IndexBuilder): void {
  const { content, start, end, level } = block;
  const { identifiers } = index;
  const { extensions } = index.document.syntax;
  const textEnd = endOfText(block, index);
  const textSpan = spanIn(content, 0, textEnd ?? content.text.length);
  const { rule } = identifiers;
  const text = plainText(content, 0, textEnd, { readsImages: rule.readsImages });

  const last = index.definitions.at(-1);
  let id = last?.origin === "attribute" && last.start >= textSpan.end ? last.key : undefined;
  if (id !== undefined) identifiers.reserve(id);
  else if (extensions.autoIdentifiers) {
    const read = rule.isSmart ? plainText(content, 0, textEnd, rule) : text;
    id = identifiers.next(read);
    index.define("anchor", id, "heading", block, textSpan, block);
    const braces = content.text.slice(textEnd ?? Infinity);
    const alias = BRACES_OF_TEXT.test(braces) ? rule.derive(read + braces) : (rule.alias?.(read) ?? id);
    if (alias !== id) index.define("anchor", alias, "heading", block, textSpan, block);
  }
  if (extensions.implicitHeaderReferences) {
    index.define("link", normalizeLabel(content.text.slice(0, textEnd)), "heading", block, textSpan, block);
  }
  index.headings.push({ start, end, level, text: text.trim(), textSpan, id, block });
}

const HTML_HEADING = /<h([1-6])\b[^<>]*>((?:[^<]|<(?!\/?h[1-6]\b))*)<\/h\1/gi;

/** The `<h2>` and their like in a block of HTML, where the renderer gives them identifiers. */
export function indexHtmlHeadings(block: Block, index: IndexBuilder): void {
  if (!index.identifiers.rule.namesHtmlHeadings || !index.document.syntax.extensions.autoIdentifiers) return;
  const excerpt = excerptOf(index.document.source, block);
  for (const { 0: whole, 2: inner, index: at } of excerpt.text.matchAll(HTML_HEADING)) {
    const text = decodeHTMLStrict(inner!.replace(/<[^<>]*>/g, ""));
    const span = spanIn(excerpt, at, at + whole.length);
    // Whether space at the ends of the text counts has changed over time.
    for (const id of new Set([index.identifiers.next(text.trim()), index.identifierOf(text)])) {
      index.define("anchor", id, "label", block, span);
    }
  }
}

/** The terms above a definition, where the renderer gives them identifiers. */
export function indexTerms(definition: Block, index: IndexBuilder): void {
  if (!index.identifiers.rule.namesTerms) return;
  let block = definition.previous;
  // A definition that is only a template tag is kept as a line of its own.
  while (block?.kind === "marker" && block.lines[0]!.text.startsWith(":")) block = block.previous;
  if (!block) return;
  const content: Content | undefined = verbatimContentOf(block, index.document) ?? contentsOf(block)[0];
  let start = 0;
  for (const line of content?.text.split("\n") ?? []) {
    const end = start + line.length;
    index.define(
      "anchor",
      index.identifiers.next(plainText(content!, start, end, index.identifiers.rule)),
      "label",
      block,
      spanIn(content!, start, end),
    );
    start = end + 1;
  }
}
