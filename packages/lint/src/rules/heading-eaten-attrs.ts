import { readAttributes } from "@mdfix/core/internal";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

/** Braces that touch a span, a link or code are that one's attributes. */
const BRACES_BEFORE_COMMENT = /(?<![\])`\\])\{[^{}]*\}\s*(?=<!--)/g;

/** In `# A {#b} <!-- c -->` the braces are text. */
export const headingEatenAttrs = defineRule({
  name: "heading-eaten-attrs",
  summary: "A comment follows the attributes of a heading.",
  explanation: "Pandoc reads attributes only at the very end of the line, so it shows these as a part of the title.",
  codes: { "heading-eaten-attrs": "warning" },
  requires: ["headerAttributes"],
  example: { flavor: "pandoc", text: "# Kiln {#kiln} <!-- redo -->\n" },
  check({ index, report }) {
    for (const { block, content } of textsWith(index, "<!--")) {
      if (block.kind !== "heading") continue;
      const tags = new Map(content.inlines.filter(({ kind }) => kind === "html").map((tag) => [tag.start, tag]));
      for (const { 0: braces, index: start } of content.text.matchAll(BRACES_BEFORE_COMMENT)) {
        const comment = tags.get(start + braces.length);
        if (!comment || !readAttributes(content.text, start)) continue;
        report(spanIn(content, comment.start, comment.end), `This comment turns '${braces.trim()}' into text`, {
          help: "move the comment to a line of its own",
        });
      }
    }
  },
});
