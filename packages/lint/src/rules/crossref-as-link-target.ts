import { replacing } from "../diagnostic";
import { defineRule } from "../rule";

/** `[a](@sec-b)` leads to a file called `@sec-b`. */
export const crossrefAsLinkTarget = defineRule({
  name: "crossref-as-link-target",
  summary: "The destination of a link or an image starts with `@`.",
  explanation: "A cross-reference or a citation is not resolved there, so the link leads to a file of that name.",
  codes: { "crossref-as-link-target": "warning" },
  requires: ["citations"],
  fix: "Writes `#` for the `@`.",
  example: { flavor: "quarto", text: "# Kiln {#sec-kiln}\n\nRead [this](@sec-kiln).\n" },
  check({ index, report }) {
    for (const { form, url, urlSpan } of index.links) {
      // `@scope/package` and `@/assets` are paths.
      if (form !== "inline" || !/^@[^\s/]+$/.test(url)) continue;
      const sign = { start: urlSpan.start, end: urlSpan.start + 1 };
      const isPlain = index.document.source[sign.start] === "@";
      report(urlSpan, `Link destination '${url}' is not read as a cross-reference`, {
        fix: isPlain ? replacing(sign, "#", `Change to '#${url.slice(1)}'`) : undefined,
      });
    }
  },
});
