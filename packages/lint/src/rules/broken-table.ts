import type { Block } from "@mdfix/core";
import { isContainer, readDelimiterRow } from "@mdfix/core/internal";
import type { LintDialect } from "../dialects/dialect";
import { defineRule } from "../rule";

function cellCountOf(row: string, { keepsPipesInCode }: LintDialect): number {
  const text = keepsPipesInCode ? row.replace(/`[^`]*`/g, "code") : row;
  return text.replace(/\\\||^\||\|$/g, "").split("|").length;
}

/** Whether the renderer shows a sound table, though the repair would change it. */
function isSoundIn(dialect: LintDialect, block: Block): boolean {
  const lines = isContainer(block) ? [] : block.lines.map(({ text }) => text.trim());
  const comment = dialect.endsTableAtComment ? lines.findIndex((line) => line.startsWith("<!--")) : -1;
  const [header = "", delimiter = "", ...body] = comment < 0 ? lines : lines.slice(0, comment);
  const columns = readDelimiterRow(delimiter)?.length;
  if (!columns) return false;
  if (dialect.padsShortHeaders && cellCountOf(header, dialect) < columns) return true;
  // No renderer misses an empty cell past the last column.
  const rows = body.map((row) => (cellCountOf(row, dialect) > columns ? row.replace(/(?<=\|) *\|$/, "") : row));
  const readsOtherwise = comment >= 0 || dialect.keepsPipesInCode === true || rows.some((row, at) => row !== body[at]);
  return readsOtherwise && [header, ...rows].every((row) => cellCountOf(row, dialect) === columns);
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
      if (isSoundIn(dialect, blocks[0]!)) continue;
      report({ start: blocks[0]!.start, end: blocks.at(-1)!.end }, message, {
        help: lacksDelimiter ? "put a row such as | --- | --- | below its header" : "'mdfix format --tables' mends it",
      });
    }
  },
});
