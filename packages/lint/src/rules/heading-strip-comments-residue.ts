import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

/** `# A <!-- b --> {#c}` keeps a space at the end of its title. */
export const headingStripCommentsResidue = defineRule({
  name: "heading-strip-comments-residue",
  summary: "A comment stands before the attributes of a heading.",
  explanation:
    "The attributes work, but the comment is a part of the title, and a format that drops it keeps its space.",
  codes: { "heading-strip-comments-residue": "warning" },
  requires: ["headerAttributes"],
  optIn: "everywhere",
  example: { flavor: "pandoc", text: "# Kiln <!-- redo --> {#kiln}\n" },
  check({ index, report }) {
    for (const { block, content } of textsWith(index, "<!--")) {
      const { text } = content;
      if (block.kind !== "heading") continue;
      if (!content.inlines.some(({ kind, end }) => kind === "attributes" && end === text.length)) continue;
      for (const { kind, start, end } of content.inlines) {
        if (kind !== "html" || !text.startsWith("<!--", start)) continue;
        report(spanIn(content, start, end), "Comment in a heading with attributes", {
          help: "move the comment to a line of its own",
        });
      }
    }
  },
});
