import { dialectOf } from "../dialects";
import { defineRule } from "../rule";
import { writtenName } from "../symbols/builder";
import { hasDestinationBeside, isMeantAsLink, looksLikeDefinition } from "../symbols/link-likeness";
import { isProse } from "../symbols/prose";
import { definedByTemplates } from "../symbols/template-definitions";
import type { NameUse } from "../symbols/types";
import type { Scope } from "../workspace/scope";

/** `[^a-z]` and `[^\n]` are patterns, not notes. */
const CHARACTER_CLASS = /^(?:\w-\w)+_?$|[\\\s]|^[^\w\u0080-\uffff*]+$/;

/** With more lone brackets than this, and than links by reference, they are the document's notation for something else. */
const MAX_STRAY_BRACKETS = 4;

/** Whether only its wording suggests that `[text]` was meant as a link. */
function isGuess(use: NameUse, label: string): boolean {
  return use.form === "shortcut" && !label.startsWith("`") && !hasDestinationBeside(use);
}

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
    "`a[0]`, `[1]`, `[sic]`, `#[test]`, `[your name]`, a quotation, a table cell or the tag of `- [Draft] Title`, " +
    "nor in a document that has more such brackets than links. A definition in an included file counts, and in a " +
    "Quarto or bookdown project one in any chapter.",
  codes: { "undefined-reference-label": "warning", "undefined-footnote-id": "warning" },
  fix: "Unsafe: writes the nearest label.",
  example: { text: "See [the chart][chart] and its source[^source].\n" },
  check({ document, index, scope, speller, report }) {
    const isResolvedUnseen = unseenResolver(scope);
    const undefinedUses = index.uses.filter((use) => {
      const { kind, key, content, inline } = use;
      if ((kind !== "link" && kind !== "footnote") || inline!.target?.destination) return false;
      if (index.definitionsOf(kind, key).length > 0) return false;
      const label = writtenName(use, document);
      const isMeant = kind === "link" ? isMeantAsLink(use, label) : !CHARACTER_CLASS.test(label);
      if (!isMeant || !isProse(content!, inline!.start) || isResolvedUnseen(use, label)) return false;
      const mayDefine = (it: Scope): boolean => it.hasUnseenParts || it.definitionsOf(kind, key).length > 0;
      return !scope.isPartial && !mayDefine(scope) && !scope.includers.some(mayDefine);
    });

    const guesses = new Set(undefinedUses.filter((use) => isGuess(use, writtenName(use, document))));
    const links = guesses.size > MAX_STRAY_BRACKETS ? index.uses.filter((use) => use.inline?.target?.destination) : [];
    const isNotation = guesses.size > Math.max(MAX_STRAY_BRACKETS, links.length);
    for (const use of undefinedUses) {
      const isRefrain = document.definitions.size === 0 && index.usesOf("link", use.key).length > MAX_STRAY_BRACKETS;
      if ((isNotation || isRefrain) && guesses.has(use)) continue;
      const { kind } = use;
      const label = writtenName(use, document);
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
