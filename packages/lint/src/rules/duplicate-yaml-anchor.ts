import { defineRule } from "../rule";
import { doubtfulYaml } from "../symbols/embedded-yaml";
import type { Span } from "../symbols/types";
import { anchorsIn } from "../symbols/yaml-nodes";

/** A second `&heat` hides the first. */
export const duplicateYamlAnchor = defineRule({
  name: "duplicate-yaml-anchor",
  summary: "One block of YAML has two anchors of the same name.",
  explanation: "That is valid, but each alias takes the nearest anchor above it, which is easy to miss.",
  codes: { "duplicate-yaml-anchor": "warning" },
  optIn: "outsidePanache",
  example: { text: "---\nbisque: &heat 900\nglaze: &heat 1260\nlast: *heat\n---\n" },
  check({ document, index, report }) {
    for (const { yaml } of doubtfulYaml(index)) {
      const firsts = new Map<string, Span>();
      for (const anchor of anchorsIn(yaml, document.source).anchors) {
        const first = firsts.get(anchor.name);
        if (!first) firsts.set(anchor.name, anchor);
        else
          report(anchor, `Duplicate YAML anchor '&${anchor.name}'`, {
            notes: [{ at: first, message: "First defined here" }],
          });
      }
    }
  },
});
