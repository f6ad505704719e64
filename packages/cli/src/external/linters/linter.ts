import type { Edit, Severity } from "@mdfix/lint";
import type { JoinedCode } from "../joined-code";

/** What a tool found. Offsets point into the joined code. */
export interface ToolFinding {
  start: number;
  end: number;
  code: string;
  severity: Severity;
  message: string;
  help?: string | undefined;
  edits?: Edit[] | undefined;
}

/** How to run one external linter and read its output. */
export interface Linter {
  /** The names of its program, tried in turn. */
  commands: readonly string[];
  languages: readonly string[];
  /** Whether `file` must exist, in a folder that it may write to. Otherwise the code comes on standard input. */
  needsFile?: boolean;
  args(file: string): string[];
  /** A line to put before code that would not be a whole file without it. */
  preamble?(code: string): string;
  /** Throws if the output is no report. */
  read(output: { stdout: string; stderr: string }, code: JoinedCode): ToolFinding[];
}

/** The values of an output with one JSON object on each line. */
export function readJsonLines<Value>(output: string): Value[] {
  return output.split("\n").flatMap((line) => (line.startsWith("{") ? (JSON.parse(line) as Value) : []));
}
