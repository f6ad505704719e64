import { CODE_INDENT, type Marker } from "@mdfix/core/internal";
import { defineRule } from "../rule";
import { proseMatches, textsWith } from "../symbols/prose";

const CLOSING_FENCE = /^:{3,}$/;
/** R's `package:::name` is left out. */
const COLONS = /(?<!:)(?!(?<=\w):::[\w.]):{3,}/g;

/** Whether a TeX command above is a block, as `\newpage` is, is known to Pandoc alone. If so, a div opens here. */
function mayOpenDiv({ previous }: Marker): boolean {
  return previous?.kind === "marker" && previous.role === "tex";
}

/** A `:::` with no div to open or close renders as text. */
export const strayFencedDivMarkers = defineRule({
  name: "stray-fenced-div-markers",
  summary: "A run of `:::` neither opens nor closes a div.",
  explanation:
    "Pandoc renders it as text. A fence needs a line of its own, and an opening one also a blank line above it, and " +
    "either one class or attributes in braces. R's `package:::name` is left alone.",
  codes: { "stray-fenced-div-markers": "warning" },
  requires: ["fencedDivs"],
  where: "pairsDivFences",
  example: { flavor: "pandoc", text: "Wear gloves.\n\n:::\n" },
  check({ document, index, report }) {
    if (!document.source.includes(":::")) return;
    let maybeOpen = 0;
    for (const block of index.blocks) {
      // The parser keeps the colon lines of a paragraph apart as markers, and those of a div have another role.
      if (block.kind !== "marker" || block.role !== "container") continue;
      const { start, text, indent } = block.lines[0]!;
      if (indent >= CODE_INDENT || !text.startsWith(":::")) continue;
      const at = { start, end: start + text.length };
      if (CLOSING_FENCE.test(text)) {
        if (maybeOpen > 0) maybeOpen--;
        else
          report(at, `Stray fenced div marker '${text}' has no matching opener`, {
            help: "check the line that should open the div, or escape the colons",
          });
      } else if (mayOpenDiv(block) || maybeOpen > 0) maybeOpen++;
      else
        report(at, "This line opens no div, and is rendered as text", {
          help: block.continuesParagraph ? "put a blank line above it" : "give it one class, or attributes in braces",
        });
    }
    for (const { block, match, at } of proseMatches(textsWith(index, ":::"), COLONS)) {
      // The cells of a grid table may hold divs.
      if (block.kind === "textTable") continue;
      report(at, `Stray fenced div marker '${match[0]}' is rendered as text`, {
        help: "give it a line of its own, or escape the colons",
      });
    }
  },
});
