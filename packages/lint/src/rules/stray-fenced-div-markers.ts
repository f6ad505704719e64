import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { isProse } from "../symbols/prose";

const CLOSING_FENCE = /^( {0,3})(:{3,})[ \t]*$/gm;

export const strayFencedDivMarkers = defineRule({
  name: "stray-fenced-div-markers",
  summary: "A line of `:::` closes no div.",
  explanation:
    "Pandoc renders it as text. Often the opening line is the one at fault: it needs a class or attributes, and a " +
    "blank line above it.",
  codes: { "stray-fenced-div-markers": "warning" },
  requires: ["fencedDivs"],
  example: { flavor: "pandoc", text: "Wear gloves.\n\n:::\n" },
  check({ index, report }) {
    for (const { block, content } of index.texts) {
      if (block.kind === "textTable" || block.kind === "table" || !content.text.includes(":::")) continue;
      for (const { 1: indent = "", 2: fence = "", index: lineStart } of content.text.matchAll(CLOSING_FENCE)) {
        const start = lineStart + indent.length;
        if (!isProse(content, start)) continue;
        report(
          spanIn(content, start, start + fence.length),
          `Stray fenced div marker '${fence}' has no matching opener`,
          {
            help: "check the line that should open the div, or escape the colons",
          },
        );
      }
    }
  },
});
