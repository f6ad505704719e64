import { replacing, unsafe } from "../diagnostic";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

/** `[^ ]` and `[^a-z ]` are patterns. */
const HAS_WORDS = /\p{L}{3}|[\p{L}\p{N}]\p{P}?\s+[\p{L}\p{N}@]/u;

/** `[^wear gloves]` was meant to be `^[wear gloves]`. */
export const reversedFootnoteMarker = defineRule({
  name: "reversed-footnote-marker",
  summary: "An inline footnote is written `[^text]` instead of `^[text]`.",
  explanation: "A footnote's label has no white space in it, so Pandoc renders this as text, brackets and all.",
  codes: { "reversed-footnote-marker": "warning" },
  requires: ["inlineFootnotes"],
  fix: "Unsafe: swaps the bracket and the caret.",
  example: { flavor: "pandoc", text: "The kiln is hot.[^Wear thick gloves.]\n" },
  check({ index, report }) {
    for (const { content } of textsWith(index, "[^")) {
      const { text } = content;
      let coveredUpTo = 0;
      for (const { kind, start, contentEnd } of content.inlines) {
        if (kind !== "brackets" || start < coveredUpTo || !text.startsWith("[^", start)) continue;
        coveredUpTo = contentEnd;
        const note = text.slice(start + 2, contentEnd);
        if (!/\s/.test(note) || !HAS_WORDS.test(note)) continue;
        // A bracket would swallow the note, and a colon shows that a definition was meant.
        const canSwap = !/[[(:]/.test(text.charAt(contentEnd + 1));
        report(spanIn(content, start, contentEnd + 1), "'[^…]' with white space in it is no footnote", {
          help: "write an inline note as '^[…]', and a label without spaces",
          fix: canSwap ? unsafe(replacing(spanIn(content, start, start + 2), "^[", "Change to '^['")) : undefined,
        });
      }
    }
  },
});
