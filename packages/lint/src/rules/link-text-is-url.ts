import { replacing } from "../diagnostic";
import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { textsWith } from "../symbols/prose";

/** What every renderer takes between angle brackets. Escapes do not work there. */
const AUTOLINK = /^(?:https?|ftps?):\/\/[^\s<>\\]+$/;

/** `[https://a.org](https://a.org)` can be `<https://a.org>`. */
export const linkTextIsUrl = defineRule({
  name: "link-text-is-url",
  summary: "The text of a link is its own URL.",
  explanation: "An autolink says the same once, and cannot get out of step. MDX has none, so there the rule is quiet.",
  codes: { "link-text-is-url": "warning" },
  optIn: "outsidePanache",
  fix: "Writes `<url>`.",
  example: { text: "[https://example.com](https://example.com)\n" },
  check({ document, index, report }) {
    const { jsx, svelteTemplate } = document.syntax.extensions;
    if (jsx || svelteTemplate) return;
    for (const { content } of textsWith(index, "](")) {
      const { text, inlines } = content;
      for (const [at, { kind, target, start, end, contentStart, contentEnd }] of inlines.entries()) {
        if (kind !== "link" || target!.form !== "inline" || text[end] === "{") continue;
        const { url, title } = target!.destination!;
        if (title !== undefined || text.slice(contentStart, contentEnd) !== url || !AUTOLINK.test(url)) continue;
        const inner = inlines[at + 1];
        if (inner && inner.start < contentEnd && inner.kind !== "bareUrl") continue;
        const link = spanIn(content, start, end);
        report(link, "Link text repeats the URL", { fix: replacing(link, `<${url}>`, "Change to an autolink") });
      }
    }
  },
});
