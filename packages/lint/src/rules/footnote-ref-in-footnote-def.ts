import { defineRule } from "../rule";
import { isInside } from "../symbols/ancestors";
import { writtenName } from "../symbols/builder";
import { isProse } from "../symbols/prose";

/** `[^a]: Compare [^b].` shows the second label as text. */
export const footnoteRefInFootnoteDef = defineRule({
  name: "footnote-ref-in-footnote-def",
  summary: "A footnote refers to another footnote.",
  explanation: "Pandoc does not nest notes, and renders the reference as text.",
  codes: { "footnote-ref-in-footnote-def": "warning" },
  requires: ["footnotes"],
  where: "takesNoteInNoteForText",
  example: { flavor: "pandoc", text: "Hot.[^a] Cold.[^b]\n\n[^a]: Compare [^b].\n\n[^b]: Wait.\n" },
  check({ document, index, report }) {
    for (const use of index.uses) {
      if (use.kind !== "footnote" || !isInside(use.block, "footnoteDefinition")) continue;
      if (!isProse(use.content!, use.inline!.start)) continue;
      report(use, `Reference to '[^${writtenName(use, document)}]' inside a footnote is rendered as text`, {
        help: "move it to the main text",
      });
    }
  },
});
