import type { Block } from "@mdfix/core";
import { normalizeLabel, parseInlines, writtenText } from "@mdfix/core/internal";
import { dialectOf } from "../dialects";
import { defineRule } from "../rule";
import { writtenName } from "../symbols/builder";
import { footnoteKey } from "../symbols/inlines";
import type { DocumentIndex } from "../symbols/types";
import { labelSpanOf, writtenDefinitions } from "../symbols/written-definitions";
import type { Scope } from "../workspace/scope";

const OPAQUE_KINDS = ["marker", "frontMatter", "fencedCode", "indentedCode", "html"] as const;

/** The text of a block that is opaque to us, but in which a renderer may read Markdown: a title, a caption. */
function unreadText(block: Block, { index: { document }, page }: Scope): string {
  if (block.kind === "marker") return block.role === "comment" ? "" : writtenText(block);
  // A site's templates may render a part of the front matter, and a directive's body stands in a fence.
  const { mystDirectives, mystSubstitutions } = document.syntax.extensions;
  if (block.kind === "frontMatter")
    return dialectOf(document).readsMarkdownInFrontMatter || mystSubstitutions || page?.site ? writtenText(block) : "";
  if (block.kind === "fencedCode")
    return mystDirectives && block.info.startsWith("{")
      ? block.lines
          .slice(1, -1)
          .map(({ text }) => text)
          .join("\n")
      : "";
  // What is code to GitHub is the body of an admonition or a tab on a site.
  if (block.kind === "indentedCode") return block.previous?.kind === "marker" ? writtenText(block) : "";
  const text = block.kind === "html" ? writtenText(block) : "";
  return /\smarkdown\b/.test(text) ? text : "";
}

/** The text of comments, where hooks expand them as macros. */
function macrosIn({ document }: DocumentIndex): string[] {
  if (!dialectOf(document).plugins?.expandComments) return [];
  return document.source
    .split("<!--")
    .slice(1)
    .map((rest) => rest.slice(0, Math.max(0, rest.indexOf("-->"))));
}

/** The kind and key of each use in such text. */
function unreadUses(scope: Scope): Set<string> {
  const { index } = scope;
  const captions = index.chunks.flatMap(({ options }) => [...options.values()].map(({ value }) => value));
  const uses = new Set<string>();
  const blocks = OPAQUE_KINDS.flatMap((kind): readonly Block[] => index.blocksOf(kind));
  for (const text of [...blocks.map((block) => unreadText(block, scope)), ...captions, ...macrosIn(index)]) {
    if (!text.includes("[")) continue;
    for (const { kind, target, contentStart, contentEnd } of parseInlines(text, index.document, "text")) {
      if (target) uses.add(`link ${normalizeLabel(target.label)}`);
      if (kind === "footnoteReference")
        uses.add(`footnote ${footnoteKey(text.slice(contentStart, contentEnd), index)}`);
    }
  }
  return uses;
}

/** `[^a]: text` that nothing refers to is never shown. */
export const unusedDefinitions = defineRule({
  name: "unused-definitions",
  summary: "A link label or a footnote is defined and never used.",
  explanation:
    "It leaves no trace in the output, so an unused footnote is lost text. In a Quarto or bookdown project a use in " +
    "any chapter counts. Comments in the form `[//]: # (text)` are left alone.",
  codes: { "unused-definition-label": "warning", "unused-footnote-id": "warning" },
  example: { text: "Dry the pot slowly.\n\n[^cracks]: Or it cracks.\n\n[shop]: https://example.com\n" },
  check({ document, index, scope, report }) {
    const unused = writtenDefinitions(index).filter(({ kind, key }) => index.usesOf(kind, key).length === 0);
    // A list of links that pages include is there for each to take what it needs.
    if (unused.length === 0 || scope.includers.length > 0 || scope.isPartial || scope.hasUnseenParts) return;
    const unread = unreadUses(scope);
    for (const definition of unused) {
      const { kind, key } = definition;
      if (unread.has(`${kind} ${key}`) || scope.related.some((file) => file.index.usesOf(kind, key).length > 0))
        continue;
      const name = writtenName(definition, document);
      const subject = kind === "link" ? `Reference definition '[${name}]'` : `Footnote '[^${name}]'`;
      report(labelSpanOf(definition), `${subject} is never used`, {
        code: kind === "link" ? "unused-definition-label" : "unused-footnote-id",
      });
    }
  },
});
