import { replacing } from "../diagnostic";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { isProse, textsWith } from "../symbols/prose";

const SPACE_AFTER_TEXT = /(?<=\S)(?<!&nbsp;)[ \t\n]+(?=\[-?@[^\s\]])/g;

/** `shrinks [@leach]` lets a line start with the citation. */
export const citationNonbreakingSpace = defineRule({
  name: "citation-nonbreaking-space",
  summary: "An ordinary space stands before a citation in brackets.",
  explanation: "The rendered line may break there, and leave a number or a name alone at the start of the next.",
  codes: { "citation-nonbreaking-space": "warning" },
  requires: ["citations"],
  optIn: "everywhere",
  fix: "Writes a backslash and a space, or U+00A0 where that is no escape.",
  example: { flavor: "pandoc", text: "Clay shrinks [@leach].\n" },
  check({ document, index, report }) {
    const tie = document.syntax.extensions.allSymbolsEscapable ? "\\ " : "\u00a0";
    for (const { content } of textsWith(index, "@")) {
      const groups = new Set(content.inlines.filter(({ kind }) => kind === "brackets").map(({ start }) => start));
      for (const { 0: space, index: start } of content.text.matchAll(SPACE_AFTER_TEXT)) {
        if (!groups.has(start + space.length) || !isProse(content, start)) continue;
        const at = spanIn(content, start, start + space.length);
        report(at, "The line may break before this citation", { fix: replacing(at, tie, "Use a no-break space") });
      }
    }
  },
});
