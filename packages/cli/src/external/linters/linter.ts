import type { Edit, Severity } from "@mdfix/lint";
import type { JoinedCode } from "../joined-code";

/**
 * What a finding says of the whole program, of which a linter sees only a part. Such a finding gets no fix. For the
 * first three, it starts at the name in question.
 */
export type Claim = "unused" | "undefined" | "redeclared" | "other";

/** What a tool found. Offsets point into the joined code. */
export interface ToolFinding {
  start: number;
  end: number;
  code: string;
  severity: Severity;
  message: string;
  help?: string | undefined;
  claim?: Claim | undefined;
  edits?: Edit[] | undefined;
}

/** How to run one external linter and read its output. */
export interface Linter {
  /** The names of its program, tried in turn. */
  commands: readonly string[];
  languages: readonly string[];
  /** The arguments that settings can replace. */
  args: readonly string[];
  /** Further ones, that have it read standard input and take that for `file`. Without them, it needs a real file. */
  pipeArgs?(file: string): string[];
  /** Further ones to put before a real file, which lies in a folder that the linter may write to. */
  fileArgs?(call: { file: string; document: string; args: readonly string[] }): string[];
  /** It reads these from its working directory, so it runs where the nearest of them is. */
  settingsFiles?: readonly string[];
  /** A project's files can make it run their code, as settings, plugins or a toolchain. */
  readsProjectCode?: true;
  /** A line to put before code that would not be a whole file without it. */
  preamble?(code: string): string;
  /** Throws if the output is no report. `warn` hears of code that was checked only in part. */
  read(output: { stdout: string; stderr: string }, code: JoinedCode, warn: (cause: string) => void): ToolFinding[];
}

/** The values of an output with one JSON object on each line. */
export function readJsonLines<Value>(output: string): Value[] {
  return output.split("\n").flatMap((line) => (line.startsWith("{") ? (JSON.parse(line) as Value) : []));
}

/** Finds the claim of a finding by a pattern for its rule or its message. */
export function claims(patterns: Partial<Record<Claim, RegExp>>): (text: string) => Claim | undefined {
  return (text) => (Object.keys(patterns) as Claim[]).find((claim) => patterns[claim]!.test(text));
}
