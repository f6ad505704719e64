import { defineRule } from "../rule";
import { isRendered } from "../symbols/links";
import type { DocumentIndex } from "../symbols/types";
import { anchorsOf, hasAnchor } from "../workspace/anchors";

function hasHeading(index: DocumentIndex, id: string): boolean {
  return index.definitionsOf("anchor", id).some(({ block }) => block.kind === "heading");
}

/** `[a](#b)` needs a heading or an identifier `b`. */
export const undefinedAnchor = defineRule({
  name: "undefined-anchor",
  summary: "A link to `#name` matches no heading or identifier in the document.",
  explanation:
    "Headings get their identifiers as the site's generator derives them, or else the flavor's renderer, with " +
    "repeats numbered. `{#id}` attributes, chunk labels, and `id` or `<a name>` in HTML count too. Case matters, but not in a repository on GitHub. In " +
    "a bookdown project an anchor may be in any chapter, in a Quarto book it may be any chapter's heading, and in a " +
    "MyST project any page's label. A page " +
    "that gets headings from a template, a component, a listing or a chunk's output is checked only for an anchor " +
    "that is one letter away from one of its own.",
  codes: { "undefined-anchor": "warning" },
  fix: "Unsafe: writes the nearest anchor.",
  example: { text: "# Glaze recipes\n\nSee [the recipes](#glaze-recipe).\n" },
  check({ index, scope, speller, report }) {
    for (const link of index.links) {
      const { path, fragment } = link;
      if (path !== "" || !fragment?.text || !link.url.startsWith("#") || link.isImage) continue;
      if (!isRendered(link, index) || hasAnchor(scope, fragment.text) || scope.hasUnknownHost) continue;
      const label =
        scope.page?.rules.sharesLabels && scope.resolve({ form: "label", path: fragment.text, isImage: false });
      if (label && label.status !== "missing") continue;
      if (scope.project?.sharesHeadings && scope.related.some((it) => hasHeading(it.index, fragment.text))) continue;
      if (scope.includers.some((includer) => hasAnchor(includer, fragment.text))) continue;
      const names = (): string[] => [...anchorsOf(scope), ...(label ? label.names() : [])];
      report(
        link.urlSpan,
        `Anchor '#${fragment.text}' not found in document`,
        speller.suggest(fragment, fragment.text, names, (name) => `#${name}`),
      );
    }
  },
});
