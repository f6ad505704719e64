import { format, lint } from "@mdfix/cli";
import { markChanges, type Row } from "./changes";
import { type KeptLines, keptLinesOf } from "./left-alone";
import { optionsOf, type State } from "./state";

/** A lint finding, or a warning about something that formatting left as written. */
export interface Finding {
  severity: "error" | "warning" | "info";
  code: string;
  message: string;
  help?: string | undefined;
  line: number;
  column: number;
  /** Offsets into the source. A warning has none. */
  start?: number;
  end?: number;
}

/** What mdfix makes of a state. */
export interface Report {
  output: string;
  rows: Row[];
  findings: Finding[];
  kept: KeptLines[];
}

/** Lints the text as it was written, and formats it. */
export function reportOn(state: State): Report {
  const { text, flavor } = state;
  const findings: Finding[] = lint(text, { flavor });
  const output = format(text, {
    ...optionsOf(state),
    onWarning: (warning) => findings.push({ ...warning, severity: "warning" }),
  });
  findings.sort((a, b) => a.line - b.line || a.column - b.column);
  const rows = markChanges(text, output);
  return { output, rows, findings, kept: keptLinesOf(output, rows, state) };
}
