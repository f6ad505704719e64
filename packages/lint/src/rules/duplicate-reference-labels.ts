import { defineRule } from "../rule";
import { writtenName } from "../symbols/builder";
import type { NameDefinition } from "../symbols/types";
import { labelSpanOf, writtenDefinitions } from "../symbols/written-definitions";

/** Of `[a]: x` and `[A]: y`, only one counts. */
export const duplicateReferenceLabels = defineRule({
  name: "duplicate-reference-labels",
  summary: "A link label or a footnote is defined twice.",
  explanation:
    "Only one of the definitions takes effect, and renderers differ on which. " +
    "Link labels are compared without regard to case and spacing.",
  codes: { "duplicate-reference-labels": "warning" },
  example: { text: "See the [chart].\n\n[chart]: https://example.com/1\n[Chart]: https://example.com/2\n" },
  check({ document, index, report }) {
    const firsts = new Map<string, NameDefinition>();
    for (const definition of writtenDefinitions(index)) {
      const id = `${definition.kind} ${definition.key}`;
      const first = firsts.get(id);
      if (!first) {
        firsts.set(id, definition);
        continue;
      }
      const noun = definition.kind === "link" ? "reference" : "footnote";
      report(labelSpanOf(definition), `Duplicate ${noun} definition '${writtenName(definition, document)}'`, {
        notes: [{ at: labelSpanOf(first), message: "First defined here" }],
      });
    }
  },
});
