import { defineRule } from "../rule";
import { writtenName } from "../symbols/builder";
import { isProse } from "../symbols/prose";
import type { NameUse } from "../symbols/types";
import { hasUnseenParts } from "../workspace/anchors";

/** `[^a-z]` and `[^\n]` are patterns, not notes. */
const CHARACTER_CLASS = /^(?:\w-\w)+_?$|[\\\s]|^[^\w\u0080-\uffff*]+$/;

function isMeantAsLink({ content, inline, form }: NameUse, label: string): boolean {
  const { text } = content!;
  const { start, end } = inline!;
  if (label.startsWith("^")) return false;
  if (text[start] === "!") return true;
  if (/[\w\])]/.test(text.charAt(start - 1))) return false;
  if (form !== "shortcut") return true;
  return !/[\w([]/.test(text.charAt(end));
}

export const undefinedReferences = defineRule({
  name: "undefined-references",
  summary: "A reference link or a footnote has no definition.",
  explanation: "It is rendered as text, brackets and all.",
  codes: { "undefined-reference-label": "warning", "undefined-footnote-id": "warning" },
  example: { text: "See [the chart][chart] and its source[^source].\n" },
  check({ document, index, scope, speller, report }) {
    for (const use of index.uses) {
      const { kind, key, content, inline } = use;
      if ((kind !== "link" && kind !== "footnote") || inline!.target?.destination) continue;
      if (index.definitionsOf(kind, key).length > 0) continue;
      const label = writtenName(use, document);
      const isMeant = kind === "link" ? isMeantAsLink(use, label) : !CHARACTER_CLASS.test(label);
      if (!isMeant || !isProse(content!, inline!.start)) continue;
      if (scope.isPartial || hasUnseenParts(index) || scope.definitionsOf(kind, key).length > 0) continue;

      const write = (name: string): string => (kind === "link" ? `[${name}]` : `[^${name}]`);
      report(use, `${kind === "link" ? "Reference label" : "Footnote"} '${write(label)}' not found`, {
        code: kind === "link" ? "undefined-reference-label" : "undefined-footnote-id",
        help: speller.help(label, () => scope.namesOf(kind), write),
      });
    }
  },
});
