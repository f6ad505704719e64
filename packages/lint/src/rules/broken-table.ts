import type { Block } from "@mdfix/core";
import { isContainer, readDelimiterRow } from "@mdfix/core/internal";
import { defineRule } from "../rule";

function hasShortHeader(block: Block): boolean {
  const [header, delimiter] = isContainer(block) ? [] : block.lines;
  const columns = delimiter && readDelimiterRow(delimiter.text.trim())?.length;
  return (
    !!columns &&
    header!.text
      .trim()
      .replace(/^\||\|$/g, "")
      .split("|").length < columns
  );
}

/** `| a | b | | - | - |` on one line is a paragraph. */
export const brokenTable = defineRule({
  name: "broken-table",
  summary: "A pipe table is broken in a way that the `tables` repair would mend, or has no delimiter row.",
  explanation:
    "Its rows were run together or wrapped, its delimiter row has the wrong length, or a `|` cuts a cell in two. " +
    "A repair changes what is rendered, so `--fix` leaves it to `mdfix format --tables`.",
  codes: { "broken-table": "warning" },
  requires: ["pipeTables"],
  example: { text: "| Cone | Heat | | --- | --- | | 6 | 1222 |\n" },
  check({ document, dialect, findBrokenTables, report }) {
    for (const { blocks, message, mended, lacksDelimiter } of findBrokenTables?.(document) ?? []) {
      if (mended === undefined && !lacksDelimiter) continue;
      if (dialect.padsShortHeaders && hasShortHeader(blocks[0]!)) continue;
      report({ start: blocks[0]!.start, end: blocks.at(-1)!.end }, message, {
        help: lacksDelimiter ? "put a row such as | --- | --- | below its header" : "'mdfix format --tables' mends it",
      });
    }
  },
});
