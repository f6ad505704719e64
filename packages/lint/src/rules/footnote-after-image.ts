import type { Content, Inline } from "@mdfix/core";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

/** The outermost inlines of a text, or none if it has anything but white space between them. */
function soleInlinesOf({ text, inlines }: Content): Inline[] {
  const outermost: Inline[] = [];
  let end = 0;
  for (const inline of inlines) {
    if (inline.start < end) continue;
    if (text.slice(end, inline.start).trim() !== "") return [];
    outermost.push(inline);
    end = inline.end;
  }
  return end === text.length ? outermost : [];
}

const isNote = ({ kind }: Inline): boolean => kind === "inlineNote" || kind === "footnoteReference";

/** `![Kiln](a.png)[^b]` is no figure. */
export const footnoteAfterImage = defineRule({
  name: "footnote-after-image",
  summary: "A footnote follows an image that would otherwise be a figure.",
  explanation: "Pandoc makes a figure only of an image that is alone in its paragraph, so caption and number are lost.",
  codes: { "footnote-after-image": "warning" },
  requires: ["implicitFigures"],
  example: { flavor: "pandoc", text: "![The kiln](https://example.com/kiln.png)^[Built in May.]\n" },
  check({ index, report }) {
    for (const { block, content } of textsWith(index, "![")) {
      const [image, ...rest] = block.kind === "paragraph" ? soleInlinesOf(content) : [];
      const attributes = rest[0]?.kind === "attributes" ? rest.shift() : undefined;
      if (image?.kind !== "image" || !rest[0] || !rest.every(isNote)) continue;
      const hasId = attributes && /[{\s]#/.test(content.text.slice(attributes.start, attributes.end));
      if (image.contentEnd === image.contentStart && !hasId) continue;
      report(spanIn(content, rest[0].start, rest[0].end), "This footnote stops the image from being a figure", {
        help: "move it into the caption",
      });
    }
  },
});
