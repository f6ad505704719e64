import type { Edit } from "../diagnostic";
import { defineRule } from "../rule";
import type { HeadingEntry } from "../symbols/types";

function setLevel({ start, level }: HeadingEntry, newLevel: number): Edit {
  return { start, end: start + level, text: "#".repeat(newLevel) };
}

export const headingHierarchy = defineRule({
  name: "heading-hierarchy",
  summary: "A heading is more than one level below the heading before it.",
  explanation:
    "Tables of contents and screen readers build the outline from the levels, and a skipped one leaves a hole in it. The first heading may have any level.",
  codes: { "heading-hierarchy": "warning" },
  fix: "Raises the heading, together with the headings below it and beside it.",
  example: { text: "# Kiln\n\n### Firing\n" },
  check({ index: { headings }, report, isIgnored }) {
    headings.forEach((heading, at) => {
      const above = headings[at - 1];
      if (!above || heading.level <= above.level + 1) return;
      const expected = above.level + 1;
      const edits: Edit[] = [];
      for (let next = at; (headings[next]?.level ?? 0) >= heading.level; next++) {
        const moved = headings[next]!;
        if (!isIgnored(moved.start)) edits.push(setLevel(moved, moved.level - heading.level + expected));
      }
      report(heading, `Heading level skipped from h${above.level} to h${heading.level}; expected h${expected}`, {
        fix: { title: `Change the heading to h${expected}`, edits },
      });
    });
  },
});
