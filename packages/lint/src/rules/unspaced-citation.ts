import { defineRule } from "../rule";
import { proseMatches, textsWith } from "../symbols/prose";

/** Pandoc takes this for an address, also after a full stop. */
const KEY_AFTER_WORD = /@(?<=[\p{L}\p{N}.]@)([\p{L}\p{N}_]+(?:[:.#$%&+?<>~/-][\p{L}\p{N}_]+)*)/gu;

/** `Ask@leach` cites nobody. */
export const unspacedCitation = defineRule({
  name: "unspaced-citation",
  summary: "A citation touches the word before it.",
  explanation: "Pandoc renders it as text, as it does an address. Only keys that a bibliography has are reported.",
  codes: { "unspaced-citation": "warning" },
  requires: ["citations"],
  example: { flavor: "pandoc", text: "---\nreferences:\n  - id: leach\n---\n\nAsk@leach.\n" },
  check({ index, scope, report }) {
    for (const { match, at } of proseMatches(textsWith(index, "@"), KEY_AFTER_WORD)) {
      if (!scope.bibliographies.some(({ bibliography }) => bibliography?.byKey.has(match[1]!))) continue;
      report(at, `Citation '${match[0]}' touches the text before it, and is rendered as text`, {
        help: `put a space before it, or write '[${match[0]}]'`,
      });
    }
  },
});
