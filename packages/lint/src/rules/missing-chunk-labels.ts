import { defineRule } from "../rule";

const OPTION_MARKS: Readonly<Record<string, string>> = { dot: "//|", mermaid: "%%|", ojs: "//|", sql: "--|" };

/** A bare `{r}` is known only by its number. */
export const missingChunkLabels = defineRule({
  name: "missing-chunk-labels",
  summary: "A code chunk has no label.",
  explanation:
    "Errors, progress messages and figure files are named after the label, and otherwise after a number that changes " +
    "when a chunk is added above. The label may stand in the header or on a `#| label:` line. Labelling " +
    "is a matter of taste, so by default only a document that labels at least half of its chunks is checked. Name " +
    "the rule in the settings, or use Panache's file, to check every chunk.",
  codes: { "missing-chunk-labels": "warning" },
  requires: ["executableCode"],
  example: { flavor: "quarto", text: "```{r load}\nread(kiln)\n```\n\n```{r}\nplot(kiln)\n```\n" },
  check({ index, isRequested, report }) {
    const unlabelled = index.chunks.filter(({ options }) => !options.get("label")?.value);
    if (!isRequested && unlabelled.length * 2 > index.chunks.length) return;
    for (const { block, engine } of unlabelled) {
      const mark = Object.hasOwn(OPTION_MARKS, engine) ? OPTION_MARKS[engine] : "#|";
      report(block.lines[0]!, "Executable chunk has no label", { help: `add a line '${mark} label: NAME'` });
    }
  },
});
