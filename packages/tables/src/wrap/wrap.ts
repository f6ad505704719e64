import { apply, type Options, print, type Transform } from "@mdfix/core";
import type { Table, TransformContext } from "@mdfix/core/internal";
import { GridTable } from "./grid";
import { type PipeOptions, PipeTable } from "./pipe";

/** How to wrap tables. */
export interface WrapTableOptions extends PipeOptions {
  /** The columns that a line may take, with the prefixes of quotes and lists. Default: 80. */
  width?: number;
  /**
   * `pipe` gives each line of a cell a row of its own, for reading as text. `grid` writes one of Pandoc's grid
   * tables, which renders as the pipe table did and takes no other option but `width`. Default: `pipe`.
   */
  to?: "pipe" | "grid";
}

function checkCount(name: string, value: number): void {
  if (value >= 1 && Math.floor(value) === value) return;
  throw new RangeError(`${name} must be a whole number from 1 up, not ${value}`);
}

function checkOptions(widths: readonly number[], { to = "pipe", maxCellHeight = 1 }: WrapTableOptions): void {
  for (const width of widths) checkCount("width", width);
  checkCount("maxCellHeight", maxCellHeight);
  if (to !== "pipe" && to !== "grid") throw new RangeError(`to must be pipe or grid, not ${String(to)}`);
}

function measure(table: Table, { document, warn }: TransformContext, options: WrapTableOptions): PipeTable | GridTable {
  return options.to === "grid" ? new GridTable(table, document, warn) : new PipeTable(table, options, warn);
}

/** `wrapTable` as a value for `apply`. */
export function wrapTableTransform({ width = 80, ...options }: WrapTableOptions = {}): Transform {
  checkOptions([width], options);
  return {
    isRepair: true,
    visitors: (context) => ({ table: (table) => measure(table, context, options).layOut(width) }),
  };
}

/**
 * Wraps the cells of each pipe table that is wider than `width`. Unless `to` is `grid`, the result is for reading
 * as text: a renderer shows each of its lines as a row. `unwrapTable` undoes it.
 */
export function wrapTable(text: string, options: WrapTableOptions & Options = {}): string {
  return apply(text, [wrapTableTransform(options)], options);
}

/** `wrapTable` for several widths, with one parse and one measurement. */
export function wrapTableBatch(
  text: string,
  widths: readonly number[],
  options: Omit<WrapTableOptions, "width"> & Options = {},
): string[] {
  checkOptions(widths, options);
  const tables: (PipeTable | GridTable)[] = [];
  const results: string[] = [];
  const visitors: Transform["visitors"] = (context) => ({
    table: (table) => void tables.push(measure(table, context, options)),
    finish() {
      for (const width of widths) {
        for (const table of tables) table.layOut(width);
        results.push(print(context.document));
      }
    },
  });
  apply(text, [{ isRepair: true, visitors }], options);
  return results;
}
