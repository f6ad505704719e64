import type { Document } from "@mdfix/core";
import { type Alignment, type Leaf, readDelimiterRow, type TextTable } from "@mdfix/core/internal";
import { cellsOf } from "../pandoc/table-cells";
import { readAsPandoc, toPipeCell } from "./grid-cell";

/** The grid table that a block is. Outside Pandoc's flavors it is parsed as a paragraph. */
export function gridIn(block: Leaf, document: Document): TextTable | undefined {
  const isDrawn = block.kind === "paragraph" && /^\+[-:]/.test(block.content.text);
  const [table, more] = isDrawn ? readAsPandoc(block.lines.map(({ text }) => text).join("\n"), document) : [block];
  return table?.kind === "textTable" && table.form === "grid" && !more ? table : undefined;
}

/** The rows of the pipe table that says the same, or what the grid has that a pipe table cannot hold. */
export function readGrid(
  grid: TextTable,
  document: Document,
): { rows: string[][]; alignments: readonly Alignment[] } | { obstacle: string } {
  const { columns, lines } = cellsOf(grid) ?? {};
  if (!columns || !lines) return { obstacle: "a cell that spans others, or borders that do not line up" };
  const borders = lines.flatMap(({ role }, index) => (role === "border" ? index : []));
  const doubled = borders.filter((index) => lines[index]!.text.includes("="));
  if (doubled.some((index) => index !== borders[1])) return { obstacle: "a footer, or more than one header row" };

  const rows = doubled.length > 0 ? [] : [columns.map(() => "")];
  for (let row = 1; row < borders.length; row++) {
    const rowLines = lines.slice(borders[row - 1]! + 1, borders[row]);
    const cells = columns.map((_, column) =>
      toPipeCell(
        rowLines.map(({ cells }) => cells[column]!),
        document,
      ),
    );
    if (!cells.every((cell) => cell !== undefined)) return { obstacle: "a cell with blocks or a line break" };
    rows.push(cells);
  }
  const ruler = lines[doubled[0] ?? 0]!.text;
  return { rows, alignments: readDelimiterRow(ruler.trim().replaceAll("+", "|").replaceAll("=", "-"))! };
}
