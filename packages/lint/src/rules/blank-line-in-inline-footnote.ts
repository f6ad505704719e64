import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { isProse, textsWith, unpairedBrackets } from "../symbols/prose";

/** `^[One.` and, a paragraph later, `Two.]` */
export const blankLineInInlineFootnote = defineRule({
  name: "blank-line-in-inline-footnote",
  summary: "An inline footnote runs over a blank line.",
  explanation: "Such a note holds one paragraph only, so Pandoc renders all of it as text.",
  codes: { "blank-line-in-inline-footnote": "warning" },
  requires: ["inlineFootnotes"],
  example: { flavor: "pandoc", text: "The kiln is hot.^[Wear gloves.\n\nThick ones.]\n" },
  check({ index, report }) {
    for (const { block, content } of textsWith(index, "^[")) {
      const { next } = block;
      if (block.kind !== "paragraph" || next?.kind !== "paragraph") continue;
      const { openers } = unpairedBrackets(content);
      const opener = openers.findLast((at) => content.text[at - 1] === "^" && isProse(content, at - 1));
      const [closer] = opener === undefined ? [] : unpairedBrackets(next.content).closers;
      if (opener === undefined || closer === undefined) continue;
      report(spanIn(content, opener - 1, opener + 1), "Inline footnote is cut off by a blank line", {
        help: "for several paragraphs, write '[^label]' and define it below",
        notes: [{ at: spanIn(next.content, closer, closer + 1), message: "It seems to end here" }],
      });
    }
  },
});
