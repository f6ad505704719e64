import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

const DESCRIBES = /[\s{](?:(?:fig-)?alt\s*=|aria-hidden\s*=\s*["']?true)/i;

/** `![](kiln.png)` says nothing to a screen reader. */
export const missingAltText = defineRule({
  name: "missing-alt-text",
  summary: "An image has no alternative text.",
  explanation:
    'A screen reader has nothing to say for it. The attributes `alt` and `fig-alt` count. In HTML, `alt=""` and ' +
    '`aria-hidden="true"` mark an image as decoration.',
  codes: { "missing-alt-text": "warning" },
  optIn: "everywhere",
  example: { text: "![](https://example.com/kiln.png)\n" },
  check({ document, index, report }) {
    const message = "Image has no alternative text";
    for (const { content } of textsWith(index, "![")) {
      const { text, inlines } = content;
      for (const [at, { kind, start, end, contentStart, contentEnd }] of inlines.entries()) {
        if (kind !== "image" || text.slice(contentStart, contentEnd).trim() !== "") continue;
        const next = inlines[at + 1];
        const attributes = next?.kind === "attributes" && next.start === end ? text.slice(end, next.end) : "";
        if (!DESCRIBES.test(attributes)) report(spanIn(content, start, end), message);
      }
    }
    for (const link of index.links) {
      if (link.form === "html" && link.isImage && !DESCRIBES.test(document.source.slice(link.start, link.end)))
        report(link, message);
    }
  },
});
