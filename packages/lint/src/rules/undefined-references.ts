import { dialectOf } from "../dialects";
import { defineRule } from "../rule";
import { writtenName } from "../symbols/builder";
import { isMeantAsLink, looksLikeDefinition } from "../symbols/link-likeness";
import { isProse } from "../symbols/prose";
import { definedByTemplates } from "../symbols/template-definitions";
import type { NameUse } from "../symbols/types";
import type { Scope } from "../workspace/scope";

/** `[^a-z]` and `[^\n]` are patterns, not notes. */
const CHARACTER_CLASS = /^(?:\w-\w)+_?$|[\\\s]|^[^\w\u0080-\uffff*]+$/;

/** Whether the renderer or one of its plugins may find a definition that we do not see. */
function unseenResolver({ index, page }: Scope): (use: NameUse, label: string) => boolean {
  const { readsReferencesLoosely, plugins } = dialectOf(index.document);
  const inText = readsReferencesLoosely
    ? index.uses.filter((use) => use.kind === "link" && looksLikeDefinition(use))
    : [];
  let isFromTemplate: ((key: string) => boolean) | undefined;
  const keysInText = new Set(inText.map(({ key }) => key));
  return ({ kind, key }, label) =>
    kind === "link" &&
    (keysInText.has(key) ||
      (isFromTemplate ??= definedByTemplates(index))(key) ||
      plugins?.siteWideLabel.test(label) === true ||
      page?.rules.addsDefinition?.(label) === true);
}

/** `[a][b]` and `[^c]` without a definition render as text. */
export const undefinedReferences = defineRule({
  name: "undefined-references",
  summary: "A reference link or a footnote has no definition.",
  explanation:
    "It is rendered as text, brackets and all. A lone `[text]` is reported only where it reads like a link: not in " +
    "`a[0]`, `[1]`, `[sic]`, `#[test]`, a quotation, a table cell or the tag of `- [Draft] Title`. In a Quarto or " +
    "bookdown project a definition in any chapter counts.",
  codes: { "undefined-reference-label": "warning", "undefined-footnote-id": "warning" },
  fix: "Unsafe: writes the nearest label.",
  example: { text: "See [the chart][chart] and its source[^source].\n" },
  check({ document, index, scope, speller, report }) {
    const isResolvedUnseen = unseenResolver(scope);
    for (const use of index.uses) {
      const { kind, key, content, inline } = use;
      if ((kind !== "link" && kind !== "footnote") || inline!.target?.destination) continue;
      if (index.definitionsOf(kind, key).length > 0) continue;
      const label = writtenName(use, document);
      const isMeant = kind === "link" ? isMeantAsLink(use, label) : !CHARACTER_CLASS.test(label);
      if (!isMeant || !isProse(content!, inline!.start) || isResolvedUnseen(use, label)) continue;
      if (scope.isPartial || scope.hasUnseenParts || scope.definitionsOf(kind, key).length > 0) continue;
      if (scope.includers.some((it) => it.hasUnseenParts || it.definitionsOf(kind, key).length > 0)) continue;

      const write = (name: string): string => (kind === "link" ? `[${name}]` : `[^${name}]`);
      report(use, `${kind === "link" ? "Reference label" : "Footnote"} '${write(label)}' not found`, {
        code: kind === "link" ? "undefined-reference-label" : "undefined-footnote-id",
        // In `[text]`, the label is the link's text too, which a fix must not change.
        ...(kind === "link" && use.form !== "full"
          ? { help: speller.help(label, () => scope.namesOf(kind), write) }
          : speller.suggest(use.name, label, () => scope.namesOf(kind), write)),
      });
    }
  },
});
