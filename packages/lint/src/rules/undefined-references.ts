import { defineRule } from "../rule";
import { writtenName } from "../symbols/builder";
import { isMeantAsLink, looksLikeDefinition } from "../symbols/link-likeness";
import { isProse } from "../symbols/prose";
import type { NameUse } from "../symbols/types";
import { folderOf, foldersUpFrom, joinPath } from "../workspace/paths";
import type { Scope } from "../workspace/scope";
import { hasUnseenParts } from "../workspace/unseen-parts";

/** `[^a-z]` and `[^\n]` are patterns, not notes. */
const CHARACTER_CLASS = /^(?:\w-\w)+_?$|[\\\s]|^[^\w\u0080-\uffff*]+$/;

/** mkdocstrings and autorefs resolve such labels across a whole site. */
const QUALIFIED_NAME = /^`?\w+(?:\.\w+)+`?$/;
/** Plugins and settings that give every page more definitions. */
const ADDS_DEFINITIONS = /\b(?:auto_append|autorefs|mkdocstrings)\b/;

/** Whether Python-Markdown or a plugin of MkDocs may find a definition that we do not see. */
function mkdocsResolver({ index, path, workspace }: Scope): (use: NameUse, label: string) => boolean {
  if (index.document.syntax.reader !== "python-markdown") return () => false;
  const inText = new Set(
    index.uses.filter((use) => use.kind === "link" && looksLikeDefinition(use)).map(({ key }) => key),
  );
  const hasPlugin = (): boolean =>
    [...foldersUpFrom(folderOf(path ?? "/"))].some((it) =>
      ADDS_DEFINITIONS.test(workspace?.read(joinPath(it, "mkdocs.yml")) ?? ""),
    );
  return ({ kind, key }, label) => kind === "link" && (QUALIFIED_NAME.test(label) || inText.has(key) || hasPlugin());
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
  example: { text: "See [the chart][chart] and its source[^source].\n" },
  check({ document, index, scope, speller, report }) {
    const isResolvedByMkdocs = mkdocsResolver(scope);
    for (const use of index.uses) {
      const { kind, key, content, inline } = use;
      if ((kind !== "link" && kind !== "footnote") || inline!.target?.destination) continue;
      if (index.definitionsOf(kind, key).length > 0) continue;
      const label = writtenName(use, document);
      const isMeant = kind === "link" ? isMeantAsLink(use, label) : !CHARACTER_CLASS.test(label);
      if (!isMeant || !isProse(content!, inline!.start) || isResolvedByMkdocs(use, label)) continue;
      if (scope.isPartial || hasUnseenParts(index) || scope.definitionsOf(kind, key).length > 0) continue;

      const write = (name: string): string => (kind === "link" ? `[${name}]` : `[^${name}]`);
      report(use, `${kind === "link" ? "Reference label" : "Footnote"} '${write(label)}' not found`, {
        code: kind === "link" ? "undefined-reference-label" : "undefined-footnote-id",
        help: speller.help(label, () => scope.namesOf(kind), write),
      });
    }
  },
});
