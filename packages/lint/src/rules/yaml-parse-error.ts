import { defineRule } from "../rule";
import { embeddedYaml } from "../symbols/embedded-yaml";

/** `title: a: b` stops most renderers. */
export const yamlParseError = defineRule({
  name: "yaml-parse-error",
  summary: "The front matter, or the `#|` options of a chunk, is not valid YAML.",
  explanation:
    "Most renderers stop there. Only the first error of each block is reported, as the others follow from it.",
  codes: { "yaml-parse-error": "warning" },
  outlivesLists: true,
  example: { text: "---\ntitle: Glazes: a primer\n---\n" },
  check({ index, report }) {
    for (const { yaml } of embeddedYaml(index)) {
      if (yaml.error) report(yaml.error, `YAML parse error: ${yaml.error.message}`);
    }
  },
});
