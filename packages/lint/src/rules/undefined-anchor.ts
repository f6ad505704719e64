import { defineRule } from "../rule";
import { isRendered } from "../symbols/links";
import { anchorsOf, hasAnchor } from "../workspace/anchors";

/** `[a](#b)` needs a heading or an identifier `b`. */
export const undefinedAnchor = defineRule({
  name: "undefined-anchor",
  summary: "A link to `#name` matches no heading or identifier in the document.",
  explanation:
    "Headings get their identifiers as the flavor's renderer derives them: GitHub, Pandoc or Python-Markdown, with " +
    "repeats numbered. `{#id}` attributes, chunk labels, and `id` or `<a name>` in HTML count too. Case matters. In " +
    "a bookdown project an anchor may be in any chapter.",
  codes: { "undefined-anchor": "warning" },
  example: { text: "# Glaze recipes\n\nSee [the recipes](#glaze-recipe).\n" },
  check({ index, scope, speller, report }) {
    for (const link of index.links) {
      const { path, fragment } = link;
      if (path !== "" || !fragment?.text || !link.url.startsWith("#") || link.isImage) continue;
      if (scope.isPartial || hasAnchor(scope, fragment.text) || !isRendered(link, index)) continue;
      report(link.urlSpan, `Anchor '#${fragment.text}' not found in document`, {
        help: speller.help(
          fragment.text,
          () => anchorsOf(scope),
          (name) => `#${name}`,
        ),
      });
    }
  },
});
