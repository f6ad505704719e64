import type { Row } from "./changes";
import { explainLines } from "./explain";
import type { Reason } from "./reasons";
import type { Settings } from "./state";

/** Lines of the result, counted from 1, that stay as written for one reason. */
export interface KeptLines {
  first: number;
  last: number;
  reason: Reason;
}

/**
 * What formatting left alone. It reads the result, since a repair may have mended a line that layout would keep,
 * and counts only unchanged rows, since a kept line still moves with the list that it is in.
 */
export function keptLinesOf(output: string, rows: Row[], settings: Settings): KeptLines[] {
  const reasons = explainLines(output, settings);
  const runs: KeptLines[] = [];
  let run: KeptLines | undefined;
  for (const [index, { kind, pieces }] of rows.filter((row) => row.kind !== "removed").entries()) {
    const reason = kind === "same" ? reasons[index] : undefined;
    // A blank line neither starts a run nor ends one.
    if (kind === "same" && pieces.length === 0) continue;
    if (!reason) run = undefined;
    else if (reason === run?.reason) run.last = index + 1;
    else runs.push((run = { first: index + 1, last: index + 1, reason }));
  }
  return runs;
}
