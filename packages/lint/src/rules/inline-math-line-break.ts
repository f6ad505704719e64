import { defineRule } from "../rule";
import { spanIn } from "../symbols/builder";
import { formulasOf, tokensOf } from "../symbols/math";

/** `$\\alpha$` is a line break and five letters. */
export const inlineMathLineBreak = defineRule({
  name: "inline-math-line-break",
  summary: "Inline math holds `\\\\` outside any group or environment.",
  explanation:
    "Pandoc passes math on as it is written, so this is a line break, and a command after it is shown as letters. " +
    "One at the very end is taken as meant. Other renderers may need the backslash doubled, and there the rule is quiet.",
  codes: { "inline-math-line-break": "warning" },
  example: { flavor: "pandoc", text: "Take $\\\\alpha$ as given.\n" },
  check({ document, index, report }) {
    if (!document.source.includes("\\\\")) return;
    for (const formula of formulasOf(index)) {
      if (!formula.isInline || !formula.isCertain) continue;
      let depth = 0;
      for (const { 0: token, index: start } of tokensOf(formula)) {
        if (/^(?:\{|\\begin *\{)/.test(token)) depth++;
        else if (/^(?:\}|\\end *\{)/.test(token)) depth--;
        else if (token === "\\\\" && depth === 0 && start + 2 < formula.text.length)
          report(spanIn(formula, start, start + 2), "'\\\\' breaks the line in inline math", {
            help: "a command takes one backslash; for several lines use display math",
          });
      }
    }
  },
});
