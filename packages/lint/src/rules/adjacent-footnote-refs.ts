import { defineRule } from "../rule";
import { isProse } from "../symbols/prose";

/** `x[^7][^8]` renders as one number, 78. */
export const adjacentFootnoteRefs = defineRule({
  name: "adjacent-footnote-refs",
  summary: "Two footnote references touch.",
  explanation: "Their numbers run together, so that notes 7 and 8 read as note 78.",
  codes: { "adjacent-footnote-refs": "warning" },
  requires: ["footnotes"],
  fix: "Puts a space between them.",
  example: { text: "Both agree[^a][^b].\n\n[^a]: Ames.\n\n[^b]: Lee.\n" },
  check({ index, report }) {
    let previousEnd = -1;
    for (const use of index.uses) {
      if (use.kind !== "footnote") continue;
      if (use.start === previousEnd && isProse(use.content!, use.inline!.start)) {
        const edits = [{ start: use.start, end: use.start, text: " " }];
        report(use, "Footnote references run together", {
          fix: { title: "Put a space between the references", edits },
        });
      }
      previousEnd = use.end;
    }
  },
});
