import { defineRule } from "../rule";

/** Nothing can refer to the chunk `{r firing curve}`. */
export const chunkLabelSpaces = defineRule({
  name: "chunk-label-spaces",
  summary: "The label of a code chunk holds white space.",
  explanation: "No cross-reference can name such a label, and it ends up in the file names of the chunk's figures.",
  codes: { "chunk-label-spaces": "warning" },
  requires: ["executableCode"],
  example: { flavor: "rmarkdown", text: "```{r firing curve}\nplot(kiln)\n```\n" },
  check({ index, report }) {
    for (const { options } of index.chunks) {
      const label = options.get("label");
      if (!label || !/\s/.test(label.value)) continue;
      report(label, `Chunk label '${label.value}' contains white space`, {
        help: `write '${label.value.trim().replace(/\s+/g, "-")}'`,
      });
    }
  },
});
