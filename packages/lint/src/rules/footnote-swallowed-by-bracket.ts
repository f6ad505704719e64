import { replacing, unsafe } from "../diagnostic";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

/** `^[note](text)` is a caret and a link. */
export const footnoteSwallowedByBracket = defineRule({
  name: "footnote-swallowed-by-bracket",
  summary: "A bracket or a parenthesis touches the end of an inline footnote.",
  explanation: "Pandoc then reads no note, but a caret and a link or plain brackets.",
  codes: { "footnote-swallowed-by-bracket": "warning" },
  requires: ["inlineFootnotes"],
  fix: "Puts a space after the note. Unsafe before `(`, where a link may have been meant.",
  example: { flavor: "pandoc", text: "The kiln is hot^[Wear gloves.](and heavy).\n" },
  check({ index, report }) {
    for (const { content } of textsWith(index, "^[")) {
      for (const { kind, end } of content.inlines) {
        const next = content.text[end];
        if (kind !== "inlineNote" || (next !== "[" && next !== "(")) continue;
        const fix = replacing(spanIn(content, end, end), " ", "Put a space after the note");
        report(spanIn(content, end, end + 1), `'${next}' right after an inline footnote stops it from being one`, {
          fix: next === "(" ? unsafe(fix) : fix,
        });
      }
    }
  },
});
