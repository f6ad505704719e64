import { isAlias, isCollection } from "yaml";
import { defineRule } from "../rule";
import { frontMatterYaml } from "../symbols/embedded-yaml";
import { anchorsIn, entriesOf } from "../symbols/yaml-nodes";

/** `[shop]: https://example.com` in front matter has a list for its key. */
export const unsupportedMetadataKey = defineRule({
  name: "unsupported-metadata-key",
  summary: "A key in the front matter is a list, a mapping or an alias.",
  explanation:
    "Pandoc refuses a list or a mapping there, and an alias unless it stands for a string. The usual causes are a " +
    "link definition inside the front matter, and a value in double braces without quotes.",
  codes: { "unsupported-metadata-key": "error" },
  where: "needsScalarMetadataKeys",
  example: { flavor: "pandoc", text: "---\ntitle: Kiln\n[shop]: https://example.com\n---\n" },
  check({ document, index, report }) {
    for (const yaml of frontMatterYaml(index)) {
      const { anchors } = anchorsIn(yaml, document.source);
      const strings = new Set(anchors.filter(({ isString }) => isString).map(({ name }) => name));
      for (const { entry } of entriesOf(yaml)) {
        const { key } = entry;
        if (!isCollection(key) && !(isAlias(key) && !strings.has(key.source))) continue;
        report(yaml.spanOf(key), "Pandoc takes only plain values as keys of metadata", {
          help: "put it in quotes, or move it out of the front matter",
        });
      }
    }
  },
});
