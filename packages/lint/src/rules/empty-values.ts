import type { Document } from "@mdfix/core";
import { positionAt } from "@mdfix/core/internal";
import { isScalar } from "yaml";
import { type Fix, replacing, unsafe } from "../diagnostic";
import { defineRule } from "../rule";
import { doubtfulYaml } from "../symbols/embedded-yaml";
import type { Span } from "../symbols/types";
import { entriesOf } from "../symbols/yaml-nodes";

/** No fix where the line has more on it: the dash of an item, or a comment. */
function deletingLine(document: Document, key: Span): Fix | undefined {
  const { source, lineStarts } = document;
  const { line } = positionAt(document, key.start);
  const [start, end] = [lineStarts[line - 1]!, lineStarts[line]!];
  const rest = source.slice(start, key.start) + source.slice(key.end, end);
  return /^[\s>]*(?:\S{1,2}\|\s*)?["']*:\s*$/.test(rest)
    ? unsafe(replacing({ start, end }, "", "Delete the line"))
    : undefined;
}

/** `subtitle:` sets nothing. */
export const emptyValues = defineRule({
  name: "empty-values",
  summary: "A key in the front matter, or among the `#|` options of a chunk, has no value.",
  explanation: "It is often unfinished, or what belongs below it lacks its indentation. Write `null` to mean none.",
  codes: { "empty-values": "warning" },
  optIn: "outsidePanache",
  fix: "Unsafe: deletes the line.",
  example: { text: "---\ntitle: Kiln\nsubtitle:\n---\n" },
  check({ document, index, report }) {
    for (const { yaml } of doubtfulYaml(index)) {
      for (const { entry, map } of entriesOf(yaml)) {
        const { key, value } = entry;
        const isEmpty = isScalar(value) && value.value === null && value.source === "" && !value.tag;
        if (map.flow || !isEmpty || !isScalar(key)) continue;
        const at = yaml.spanOf(key);
        // Without its only key, the mapping above would be empty in turn.
        report(at, `Key '${key.source}' has no value`, {
          fix: map.items.length > 1 ? deletingLine(document, at) : undefined,
        });
      }
    }
  },
});
