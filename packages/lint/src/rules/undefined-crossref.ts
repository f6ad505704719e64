import { defineRule } from "../rule";
import { isCustomCrossref } from "../symbols/crossref-prefixes";
import type { NameDefinition, NameUse } from "../symbols/types";
import type { Scope } from "../workspace/scope";

function isDefined({ kind, key, prefix }: NameUse, scope: Scope): boolean {
  const fitsPrefix = (it: NameDefinition): boolean =>
    !prefix || (it.origin !== "heading" && (it.prefix ?? prefix) === prefix);
  // A chunk with several figures or tables numbers them: `plot-1`, or in bookdown `plot1`.
  const stems = [key.replace(/-?\d$/, ""), key.replace(/-?\d+$/, "")];
  return (
    scope.definitionsOf(kind, key).some(fitsPrefix) ||
    (prefix !== undefined && scope.definitionsOf(kind, `${prefix}:${key}`).length > 0) ||
    stems.some((stem) => scope.definitionsOf(kind, stem).some(({ origin }) => origin === "chunk")) ||
    scope.bibliographies.some(({ bibliography }) => bibliography?.byKey.has(key))
  );
}

/** `@Rec-a` is `@rec-a` with a capital in the output. */
function asCrossref(citation: NameUse): NameUse {
  const key = citation.key.replace(/^[^-]+/, (prefix) => prefix.toLowerCase());
  return { ...citation, kind: "anchor", form: "crossReference", key };
}

/** `@fig-a` without its label renders as `?@fig-a`. */
export const undefinedCrossref = defineRule({
  name: "undefined-crossref",
  summary: "A Quarto or bookdown cross-reference has no label to refer to.",
  explanation:
    "It is rendered as `??` or `?@fig-a`. The rule reads `@fig-a` and Quarto's other prefixes, `\\@ref(fig:a)` and " +
    "`(ref:a)`, and the prefixes of the setting `crossref-prefixes`. Labels in included files and in the project's " +
    "other chapters count.",
  codes: { "undefined-crossref": "warning" },
  requires: ["quartoCrossrefs", "bookdownReferences", "citations"],
  fix: "Unsafe: writes the nearest label.",
  example: { flavor: "quarto", text: "# Results {#sec-results}\n\nSee @sec-result.\n" },
  check({ document, index, scope, crossrefPrefixes, speller, report }) {
    for (const written of index.uses) {
      const use = isCustomCrossref(written, crossrefPrefixes) ? asCrossref(written) : written;
      if (use.form !== "crossReference" && use.kind !== "textReference") continue;
      if (scope.isPartial || isDefined(use, scope) || scope.hasUnseenParts) continue;
      const write = (name: string): string =>
        document.source.slice(use.start, use.name.start) + name + document.source.slice(use.name.end, use.end);
      report(
        use,
        `Cross-reference '${document.source.slice(use.start, use.end)}' has no target`,
        speller.suggest(use.name, use.key, () => scope.namesOf(use.kind), write),
      );
    }
  },
});
