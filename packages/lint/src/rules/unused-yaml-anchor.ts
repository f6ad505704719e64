import { defineRule } from "../rule";
import { doubtfulYaml } from "../symbols/embedded-yaml";
import { anchorsIn } from "../symbols/yaml-nodes";

/** `&cone` without a `*cone`. */
export const unusedYamlAnchor = defineRule({
  name: "unused-yaml-anchor",
  summary: "No alias in the same block of YAML uses an anchor.",
  explanation: "It is left over, or it is a value that starts with `&` and needs quotes.",
  codes: { "unused-yaml-anchor": "warning" },
  optIn: "outsidePanache",
  example: { text: "---\ncone: &hot 6\n---\n" },
  check({ document, index, report }) {
    for (const { yaml } of doubtfulYaml(index)) {
      const { anchors, used } = anchorsIn(yaml, document.source);
      for (const anchor of anchors) {
        if (!used.has(anchor.name)) report(anchor, `YAML anchor '&${anchor.name}' is never used`);
      }
    }
  },
});
