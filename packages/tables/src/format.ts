import { apply, displayWidth, type Options, type Transform } from "@mdfix/core";
import { assertOneOf, columnsBefore, delimiterCellsOf, type Table, type TextTable } from "@mdfix/core/internal";
import { indentTable } from "./indent";
import { isPanachePipeTable, isPanacheTextTable } from "./panache";
import { renderPandocPipeTable } from "./pandoc/pipe-table";
import { formatTextTable } from "./pandoc/text-table";
import { columnWidths, renderRows, renderTable, type Row, type TableStyle } from "./render";

/** How to lay tables out. */
export interface TableOptions {
  /** Default: `aligned`. */
  style?: TableStyle;
}

/** How to lay tables out, and whether a column may be wider than its text. */
export interface TableLayoutOptions extends TableOptions {
  /**
   * Formatting leaves a table that is in the style already, however wide its columns are. Repairing makes a column
   * at least as wide as its dashes, if the delimiter row was run together with other rows.
   */
  keepWidths?: boolean;
}

/** How to format tables. */
export interface FormatTablesOptions extends Omit<TableLayoutOptions, "style"> {
  /** `auto` is `aligned` for a table that then fits `width`, and `compact` for any other. Default: `aligned`. */
  style?: TableStyle | "auto";
  /** For `auto`, in display columns, the prefixes of lists and quotes included. Default: 80. */
  width?: number;
  /** The spaces, from 0 to 3, before a table that is in no list or quote. A grid table takes none. */
  indent?: number;
  /** `panache` leaves a table that is laid out as Panache does it, and unless `indent` is set, an indent of two. */
  keepLayout?: "none" | "panache";
}

function isWrittenIn(style: TableStyle, table: Table, rows: readonly Row[]): boolean {
  const widths = delimiterCellsOf(table).map(({ length }) => length);
  const needed = columnWidths(rows, widths.length);
  if (style === "compact" || !needed?.every((width, column) => width <= widths[column]!)) return false;
  return renderRows(rows, table.alignments, style, widths) === table.lines.map(({ text }) => text).join("\n");
}

function fits(table: Table, text: string, width: number): boolean {
  const { first, rest } = columnsBefore(table);
  return text.split("\n").every((line, index) => (index === 0 ? first : rest) + displayWidth(line) <= width);
}

/** Renderers drop surplus cells. Aligning such a table would hide the mistake, or lose the text. */
function hasSurplusCells({ rows, alignments }: Table): boolean {
  return rows.some(({ cells, isMarker }) => !isMarker && cells.length > alignments.length);
}

/** Padding at a `|` that was meant as a part of a tag, such as `{{ a|b }}` or `[[a|b]]`, would change that tag. */
function splitsTag({ rows }: Table): boolean {
  return rows.some(
    ({ line, cells, isMarker }) =>
      !isMarker &&
      /\{[{%]|\[\[/.test(line.text) &&
      cells[0]!
        .inlinesOf(line.text)
        .some(
          ({ isOverlay, kind, start, end }) =>
            isOverlay &&
            (kind === "templateTag" || kind === "wikilink") &&
            /(?<!\\)\|/.test(line.text.slice(start, end)),
        ),
  );
}

const PANACHE_INDENT = 2;

/** `formatTables` as a value for `apply`. */
export function formatTablesTransform(options: FormatTablesOptions = {}): Transform {
  const { style = "aligned", keepWidths, width = 80, indent, keepLayout } = options;
  assertOneOf("table style", style, ["aligned", "padded", "compact", "auto"]);
  if (indent !== undefined && ![0, 1, 2, 3].includes(indent))
    throw new RangeError(`The indent must be 0 to 3, not ${indent}`);
  const keepsPanache = keepLayout === "panache";

  function layOut(table: Table, hasWidths: boolean): void {
    if (hasSurplusCells(table) || splitsTag(table)) return;
    const rows = table.rows.map(({ line, cells, isMarker }) => (isMarker ? line.text : cells.map(({ text }) => text)));
    if (keepsPanache && style === "aligned" && isPanachePipeTable(table, rows)) return;
    const render = (chosen: TableStyle): string | undefined =>
      hasWidths ? renderPandocPipeTable(table, rows, chosen) : renderTable(rows, table.alignments, chosen);
    const chosen = style !== "auto" ? style : fits(table, render("aligned") ?? "", width) ? "aligned" : "compact";
    if (!keepWidths || !isWrittenIn(chosen, table, rows)) table.replacement = render(chosen);
  }

  function place(table: Table | TextTable): void {
    const isKept = keepsPanache && table.kind === "table" && table.indent === PANACHE_INDENT;
    const wanted = indent ?? (isKept ? PANACHE_INDENT : undefined);
    if (wanted !== undefined) indentTable(table, wanted);
  }

  return {
    visitors: ({ document }) => ({
      textTable(table) {
        if (!keepsPanache || !isPanacheTextTable(table)) formatTextTable(table);
        place(table);
      },
      table(table) {
        layOut(table, document.syntax.columnProportionsOf !== undefined);
        place(table);
      },
    }),
  };
}

/** Aligns the columns of a document's tables by display width. */
export function formatTables(text: string, options: FormatTablesOptions & Options = {}): string {
  return apply(text, [formatTablesTransform(options)], options);
}
