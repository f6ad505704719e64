import { defineRule } from "../rule";

const OPTION_MARKS: Readonly<Record<string, string>> = { dot: "//|", mermaid: "%%|", ojs: "//|", sql: "--|" };

/** A bare `{r}` is known only by its number. */
export const missingChunkLabels = defineRule({
  name: "missing-chunk-labels",
  summary: "A code chunk has no label.",
  explanation:
    "Errors, progress messages and figure files are named after the label, and otherwise after a number that changes " +
    "when a chunk is added above. The label may stand in the header or on a `#| label:` line.",
  codes: { "missing-chunk-labels": "warning" },
  requires: ["executableCode"],
  example: { flavor: "quarto", text: "```{r}\nplot(kiln)\n```\n" },
  check({ index, report }) {
    for (const { block, engine, options } of index.chunks) {
      if (options.get("label")?.value) continue;
      const mark = Object.hasOwn(OPTION_MARKS, engine) ? OPTION_MARKS[engine] : "#|";
      report(block.lines[0]!, "Executable chunk has no label", { help: `add a line '${mark} label: NAME'` });
    }
  },
});
