import type { Block } from "@mdfix/core";
import { defineRule } from "../rule";
import type { Chunk } from "../symbols/types";

/** `opts.label` takes options, which may hold a caption, from a template. */
function mayHaveCaption({ options }: Chunk): boolean {
  const caption = options.get("fig-cap");
  return (caption !== undefined && caption.value !== "NULL") || options.has("opts-label");
}

/** `\@ref(fig:a)` needs a `fig.cap` on the chunk `a`. */
export const figureCrossrefCaptions = defineRule({
  name: "figure-crossref-captions",
  summary: "A bookdown reference to a figure names a chunk that has no caption.",
  explanation: "bookdown numbers only figures with `fig.cap` or `fig-cap`, so the reference is rendered as `??`.",
  codes: { "figure-crossref-captions": "warning" },
  requires: ["bookdownReferences"],
  example: { flavor: "rmarkdown", text: "See Figure \\@ref(fig:curve).\n\n```{r curve}\nplot(kiln)\n```\n" },
  check({ index, scope, report }) {
    const uses = index.uses.filter(({ form, prefix }) => form === "crossReference" && prefix === "fig");
    if (uses.length === 0) return;
    const chunks = [index, ...scope.related.map((file) => file.index)].flatMap((it) => it.chunks);
    const uncaptioned = new Set<Block>(chunks.filter((chunk) => !mayHaveCaption(chunk)).map(({ block }) => block));
    for (const use of uses) {
      const targets = scope.definitionsOf("anchor", use.key).filter(({ origin }) => origin !== "heading");
      if (targets.length === 0 || !targets.every(({ block }) => uncaptioned.has(block))) continue;
      report(use, `Chunk '${use.key}' has no figure caption, so the reference cannot resolve`, {
        help: "give the chunk a 'fig.cap' option",
      });
    }
  },
});
