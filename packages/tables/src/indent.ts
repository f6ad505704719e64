import type { Block } from "@mdfix/core";
import type { Table, TextTable } from "@mdfix/core/internal";
import { cellsOf, isNarrow, readingOf } from "./pandoc/table-cells";

/** Whether spaces before the block change nothing: it is in no list or quote, and would fall into none above it. */
function mayIndent(block: Block): boolean {
  const { previous } = block;
  if (previous && "children" in previous && previous.kind !== "div" && previous.kind !== "blockquote") return false;
  let { parent } = block;
  while (parent?.kind === "div") parent = parent.parent;
  return parent?.kind === "document" && !parent.syntax.mindsIndent;
}

/** The spaces before the leftmost of some lines. */
function sharedIndent(lines: readonly string[]): number {
  return lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
}

/** Pandoc reads a grid at the margin only, and a lone run of dashes as something else once it has moved. */
function keepsReading(table: TextTable, indent: number): boolean {
  const columns = table.form === "grid" ? [] : (cellsOf(table)?.columns ?? []);
  // At the margin, `:::` may close a div first.
  if (table.lines.some(({ text }) => text.startsWith(":::"))) return false;
  return columns.length > 1 && (table.form === "simple" || (isNarrow(columns) && isNarrow(columns, indent)));
}

/** Moves a table, as it is to be written, so that it starts after `indent` spaces, unless that would change it. */
export function indentTable(table: Table | TextTable, indent: number): void {
  if (!mayIndent(table) || (table.kind === "textTable" && !keepsReading(table, indent))) return;
  if (table.kind === "textTable") table.readCells = readingOf;
  const written = table.lines.map((line) => (table.kind === "table" ? line.text : line.cleanText));
  const lines = table.replacement?.split("\n") ?? written;
  const shared = sharedIndent(lines);
  table.isDedented = true;
  table.replacement = lines.map((line) => line.trim() && " ".repeat(indent) + line.slice(shared)).join("\n");
}
