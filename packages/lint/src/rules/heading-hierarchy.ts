import type { Heading } from "@mdfix/core/internal";
import type { Edit } from "../diagnostic";
import { slideLevelOf } from "../metadata/slides";
import { defineRule } from "../rule";

/** Quarto turns these headings into the title of a callout or a tab, whatever their level. */
function isPanelTitle(block: Heading): boolean {
  const fence = block.parent?.kind === "div" ? block.parent.children[0] : undefined;
  if (fence?.kind !== "marker") return false;
  const { text } = fence.lines[0]!;
  return (
    /\bpanel-tabset\b/.test(text) ||
    (block.previous === fence && /\bcallout\b|#(?:thm|lem|cor|prp|cnj|def|exm|exr)-/.test(text))
  );
}

/** Puts each heading from `first` on one level below its parent, up to one that is no deeper than `level`. */
function raise(headings: readonly Heading[], first: number, level: number): Edit[] {
  const edits: Edit[] = [];
  const parentLevels: number[] = [];
  for (let at = first; (headings[at]?.level ?? 0) > level; at++) {
    const { start, level: written } = headings[at]!;
    while ((parentLevels.at(-1) ?? 0) >= written) parentLevels.pop();
    edits.push({ start, end: start + written, text: "#".repeat(level + parentLevels.length) });
    parentLevels.push(written);
  }
  return edits;
}

/** `###` right below `#` leaves a hole in the outline. */
export const headingHierarchy = defineRule({
  name: "heading-hierarchy",
  summary: "A heading is more than one level below the heading before it.",
  explanation:
    "Tables of contents and screen readers build the outline from the levels, and a skipped one leaves a hole in it. " +
    "The first heading may have any level. The titles of Quarto's callouts, tabs and theorems do not count.",
  codes: { "heading-hierarchy": "warning" },
  fix: "Raises the heading, together with the headings below it and beside it, unless that would start a new slide.",
  example: { text: "# Kiln\n\n### Firing\n" },
  check({ index, scope, report, isIgnored }) {
    const headings = index.blocksOf("heading").filter((heading) => !isPanelTitle(heading));
    let slideLevel: number | undefined;
    headings.forEach((heading, at) => {
      const above = headings[at - 1];
      if (!above || heading.level <= above.level + 1) return;
      const expected = above.level + 1;
      const edits = raise(headings, at, expected).filter(({ start }) => !isIgnored(start));
      const startsSlide = expected <= (slideLevel ??= slideLevelOf(scope));
      report(heading, `Heading level skipped from h${above.level} to h${heading.level}; expected h${expected}`, {
        fix: startsSlide ? undefined : { title: `Change the heading to h${expected}`, edits },
      });
    });
  },
});
