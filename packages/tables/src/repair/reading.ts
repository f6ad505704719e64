import type { Alignment } from "@mdfix/core/internal";
import type { Row } from "../render";

/** What can be wrong with a table. */
export type TableFault = "line-breaks" | "delimiter-length" | "bare-pipe" | "surplus-cells";

/** The table that some lines were meant to be. */
export interface Reading {
  /** Prose above the table, and below it. */
  readonly before: string;
  readonly after: string;
  /** The first is the header. */
  readonly rows: readonly Row[];
  readonly alignments: readonly Alignment[];
  /** The length of each delimiter cell, if that row shared a line with another. */
  readonly dashes?: readonly number[];
  readonly faults: readonly TableFault[];
}

/** Why the lines of a broken table cannot be read without a guess. */
export interface Doubt {
  readonly doubt: string;
}

/** The doubt about where one row ends and the next starts. */
export const UNCLEAR_ROWS: Doubt = { doubt: "its cells do not add up to whole rows" };

/** Whether the lines could be read as a table without a guess. */
export function isReading(result: Reading | Doubt | undefined): result is Reading {
  return result !== undefined && "rows" in result;
}
