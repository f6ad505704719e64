import { isMap } from "yaml";
import { defineRule } from "../rule";
import { doubtfulYaml } from "../symbols/embedded-yaml";

/** `title:a` is valid YAML, but a string that sets nothing. */
export const yamlStructureError = defineRule({
  name: "yaml-structure-error",
  summary: "The front matter, or the `#|` options of a chunk, is valid YAML but no mapping.",
  explanation: "A list or a lone value sets nothing. The usual cause is a missing space after a colon.",
  codes: { "yaml-structure-error": "warning" },
  example: { text: "---\ntitle:Glazes\n---\n" },
  check({ index, report }) {
    for (const { yaml, name } of doubtfulYaml(index)) {
      if (yaml.error || yaml.root === null || isMap(yaml.root)) continue;
      report(yaml.spanOf(yaml.root), `${name} must be a mapping`, { help: "write each entry as 'key: value'" });
    }
  },
});
