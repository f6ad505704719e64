import type { Edit } from "@mdfix/lint";
import { InputError } from "../../errors";
import { claims, type Linter } from "./linter";

type Bytes = [start: number, end: number];

/** Older releases give `start` and `end`, and newer ones `range`. */
type Replacement = { content: string } & ({ range: Bytes } | { start: number; end: number });

interface Report {
  diagnostics: {
    message: { name: string; body: string; suggestion: string | null };
    range: Bytes;
    fix?: { to_skip: boolean } & (Replacement | { edits?: Replacement[] });
  }[];
  errors?: unknown[];
}

/** jarl makes these only under `--unsafe-fixes`, but its report does not tell them from the others. */
const UNSAFE_FIXES = [
  "all_equal",
  "comparison_negation",
  "condition_call",
  "nzchar",
  "pipe_consistency",
  "rep_times_ignored",
  "stopifnot_all",
];

const claimOf = claims({ unused: /^unused_/, redeclared: /^duplicated_function_definition$/ });

/** A linter for R, with the fixes that it calls safe. */
export const jarl: Linter = {
  commands: ["jarl"],
  languages: ["r"],
  args: ["check", "--output-format", "json"],
  read({ stdout }, code, warn) {
    const spanOf = ([start, end]: Bytes): { start: number; end: number } => ({
      start: code.offsetOfByte(start),
      end: code.offsetOfByte(end),
    });
    const editOf = (it: Replacement): Edit => ({
      ...spanOf("range" in it ? it.range : [it.start, it.end]),
      text: it.content,
    });
    const { diagnostics, errors = [] } = JSON.parse(stdout) as Report;
    if (diagnostics.length === 0 && errors.length > 0) throw new InputError("it could not read the code");
    if (errors.length > 0) warn("it could not read all of the code");
    const isSafe = (rule: string): boolean => errors.length === 0 && !UNSAFE_FIXES.includes(rule);
    return diagnostics.map(({ message, range, fix }) => ({
      ...spanOf(range),
      code: message.name,
      severity: "warning",
      message: message.body,
      help: message.suggestion ?? undefined,
      claim: claimOf(message.name),
      edits:
        fix?.to_skip === false && isSafe(message.name)
          ? ("content" in fix ? [fix] : fix.edits)?.map(editOf)
          : undefined,
    }));
  },
};
