import type { Table, TableRow } from "@mdfix/core/internal";

/** A table's rows, without the lines of a site's syntax below the last. */
export function ownRows({ rows }: Table): TableRow[] {
  return rows.slice(0, rows.findLastIndex(({ isMarker }) => !isMarker) + 1);
}

/** The lines of a site's syntax below the last row, such as the `:::` that ends a container. */
export function markersBelow(table: Table): string[] {
  return table.rows.slice(ownRows(table).length).map(({ line }) => line.text);
}

/** What keeps a table from being wrapped at any width. */
export function obstacleIn(table: Table): string | undefined {
  const rows = ownRows(table);
  if (rows.some(({ cells }) => cells.length > table.alignments.length))
    return "has a row with more cells than the header";
  return rows.some(({ isMarker }) => isMarker) ? "has a line that is no row among its rows" : undefined;
}
