import { defineRule } from "../rule";

/** A third cell below a header of two is dropped. */
export const tableColumnCount = defineRule({
  name: "table-column-count",
  summary: "A table row has more cells than the table has columns.",
  explanation:
    "The renderer drops the surplus cells. On GitHub a `|` parts cells even inside a code span. Short rows and " +
    "empty surplus cells lose nothing, and are left alone.",
  codes: { "table-column-count": "warning" },
  where: "dropsSurplusCells",
  example: { text: "| Cone | Heat |\n| ---- | ---- |\n| 6    | 1222 | slow |\n" },
  check({ index, report }) {
    for (const { block } of index.tables) {
      if (block.kind !== "table") continue;
      const columns = block.alignments.length;
      for (const { cells, isMarker } of block.rows) {
        const dropped =
          cells.length > columns && !isMarker ? cells.slice(columns).filter(({ text }) => text !== "") : [];
        if (dropped.length === 0) continue;
        const at = { start: dropped[0]!.start, end: dropped.at(-1)!.end };
        report(at, `Row has ${cells.length} cells but the table has ${columns}, so this text is dropped`, {
          help: "add a column, or write a '|' inside a cell as '\\|'",
        });
      }
    }
  },
});
