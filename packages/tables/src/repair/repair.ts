import { apply, type Options, type Transform } from "@mdfix/core";
import type { Leaf } from "@mdfix/core/internal";
import type { TableLayoutOptions } from "../format";
import { findBrokenTables } from "./find";
import { padRows, rowsWithoutDelimiter } from "./missing-delimiter";

/** How to repair tables. */
export interface RepairTablesOptions extends TableLayoutOptions {
  /** Lines up rows that have no delimiter row, and does not warn of them. They still render as text. */
  padRows?: boolean;
}

/** `repairTables` as a value for `apply`. */
export function repairTablesTransform(options: RepairTablesOptions = {}): Transform {
  return {
    isRepair: true,
    visitors: ({ document, warn }) => ({
      finish() {
        for (const { blocks, message, mended, lacksDelimiter } of findBrokenTables(document, options)) {
          const [first, ...others] = blocks;
          const rows = lacksDelimiter && options.padRows ? rowsWithoutDelimiter(first!) : undefined;
          if (rows) {
            (first as Leaf).replacement = padRows(rows);
            continue;
          }
          if (mended === undefined) {
            warn(first!.start, "table-not-repaired", `${message}, so it stays as written`);
            continue;
          }
          (first as Leaf).replacement = mended;
          for (const block of others) block.replacement = null;
          // The printer takes the gap below a removed block away with it.
          const last = others.at(-1);
          if (last?.next) last.next.blankLinesBefore = last.next.firstLine - last.lastLine - 1;
        }
      },
    }),
  };
}

/**
 * Mends broken pipe tables: rows that were run together or wrapped, a delimiter row of the wrong length, a bare `|`
 * in a code span, and surplus cells. Sound tables stay as written. So does one that it would have to guess at, with
 * a `table-not-repaired` warning.
 */
export function repairTables(text: string, options: RepairTablesOptions & Options = {}): string {
  return apply(text, [repairTablesTransform(options)], options);
}
