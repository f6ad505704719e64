import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { isProse, textsWith } from "../symbols/prose";
import type { Span } from "../symbols/types";

/** What is left of an opening fence where the reader takes an unclosed one for text. */
const FENCE_IN_TEXT = /^( {0,3})(`{3,}(?=[^`\n]*$)|~{3,}(?=[^~\n]*$)).*/gm;

/** A fence without its closing line swallows what follows. */
export const unclosedFence = defineRule({
  name: "unclosed-fence",
  summary: "A code fence is never closed.",
  explanation:
    "On GitHub, all that follows is code, up to the end of the document, list item or quote. Pandoc and MkDocs " +
    "render the code as prose instead.",
  codes: { "unclosed-fence": "warning" },
  example: { text: "```sh\nmake\n\n## Next step\n" },
  check({ dialect, index, report }) {
    const reportFence = (at: Span, fence: string): void =>
      report(at, "Code fence is never closed", {
        help: `end the code with a line of '${fence}', indented like this one`,
      });

    for (const block of index.blocksOf("fencedCode")) {
      if (!block.isClosed) reportFence(block.lines[0]!, block.fence);
    }
    if (!dialect.takesUnclosedFenceForText) return;
    for (const { block, content } of textsWith(index, /```|~~~/g)) {
      if (block.kind !== "paragraph") continue;
      for (const { 0: line, 1: indent = "", 2: fence = "", index: start } of content.text.matchAll(FENCE_IN_TEXT)) {
        if (isProse(content, start + indent.length))
          reportFence(spanIn(content, start + indent.length, start + line.length), fence);
      }
    }
  },
});
