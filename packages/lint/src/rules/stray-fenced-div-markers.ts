import { CODE_INDENT } from "@mdfix/core/internal";
import { defineRule } from "../rule";

const CLOSING_FENCE = /^:{3,}$/;

/** A `:::` with no div to close renders as text. */
export const strayFencedDivMarkers = defineRule({
  name: "stray-fenced-div-markers",
  summary: "A line of `:::` closes no div.",
  explanation:
    "Pandoc renders it as text. Often the opening line is the one at fault: it needs a class or attributes, and a " +
    "blank line above it.",
  codes: { "stray-fenced-div-markers": "warning" },
  requires: ["fencedDivs"],
  where: "pairsDivFences",
  example: { flavor: "pandoc", text: "Wear gloves.\n\n:::\n" },
  check({ index, report }) {
    for (const block of index.blocks) {
      // The parser keeps the colon lines of a paragraph apart as markers, and those of a div have another role.
      const line = block.kind === "marker" && block.role === "container" ? block.lines[0] : undefined;
      if (!line || line.indent >= CODE_INDENT || !CLOSING_FENCE.test(line.text)) continue;
      const at = { start: line.start, end: line.start + line.text.length };
      report(at, `Stray fenced div marker '${line.text}' has no matching opener`, {
        help: "check the line that should open the div, or escape the colons",
      });
    }
  },
});
