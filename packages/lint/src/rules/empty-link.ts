import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";
import { nameOf } from "../workspace/paths";

/** `[the guide]()` leads nowhere. */
export const emptyLink = defineRule({
  name: "empty-link",
  summary: "A link or an image has no destination.",
  explanation:
    "It looks like a link and leads nowhere. The usual idioms are left alone: no text either, an image as the text, " +
    "attributes as in `[a](){#id}`, and the draft chapters of a `SUMMARY.md`.",
  codes: { "empty-link": "warning" },
  example: { text: "Read [the guide]().\n" },
  check({ document, index, scope, report }) {
    if (!/\]\(\s*(?:<>|["')])/.test(document.source) || nameOf(scope.path ?? "") === "SUMMARY.md") return;
    for (const { content } of textsWith(index, "](")) {
      for (const { kind, target, start, end, contentStart, contentEnd, isShadowed } of content.inlines) {
        if (target?.form !== "inline" || target.destination?.url !== "" || isShadowed) continue;
        const shown = content.text.slice(contentStart, contentEnd).trim();
        if (shown === "" || /^(?:!\[|<img\s)/.test(shown) || content.text[end] === "{") continue;
        report(spanIn(content, start, end), `${kind === "image" ? "Image" : "Link"} has no destination`);
      }
    }
  },
});
