import { resolve } from "node:path";
import { FIX_FLAGS } from "../arguments/fix-flags";
import type { FlagValues } from "../arguments/parse";
import { FILE_FLAGS, SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { InputError } from "../errors";
import { aroundConflictMarkers, hasConflictMarkers } from "../mdtablefix/conflict-markers";
import { isMerging, parseExtensions, selectByGit } from "../mdtablefix/git-selection";
import { fix, type Fixes } from "../pipeline/fix";
import { runTask } from "../run/run-task";
import type { FileTask } from "../run/task";
import { countOf, type Diagnostic, type Reporter } from "../terminal/reporter";
import { countChangedLines, unifiedDiff } from "../terminal/unified-diff";
import { defineCommand } from "./command";
import { COMMANDS, NO_COMMAND } from "./index";

type FixFlags = FlagValues<typeof FIX_FLAGS>;

const MODES = ["in-place", "check", "diff", "list-files"] as const;
const NEED_GIT = ["include-untracked", "md-exts", "list-files", "allow-conflicted"] as const;

interface FixTaskOptions {
  fixes: Fixes;
  /** Without one, the result is printed. */
  mode: (typeof MODES)[number] | undefined;
  /** What to do with a file that has the markers of a merge conflict. By default it stays, with a warning. */
  conflicts: "refuse" | "fix" | undefined;
  /** The arguments by their absolute paths, so that a report names a file as its caller did. */
  names: Map<string, string>;
}

/** A name on one line, for a program to read. */
function escapeName(name: string): string {
  return name.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("\r", "\\r");
}

/** Fixes one document. */
export function createTask({ fixes, mode, conflicts, names }: FixTaskOptions): FileTask {
  return ({ path, name, text, settings }) => {
    const diagnostics: Diagnostic[] = [];
    const work = (source: string): string =>
      fix(source, fixes, {
        ...settings.options,
        onWarning: (warning) => diagnostics.push({ severity: "warning", ...warning }),
      });
    const isConflicted = conflicts !== undefined && hasConflictMarkers(text);
    if (isConflicted && conflicts === "refuse") {
      throw new InputError("it has the markers of a merge conflict; resolve that, or give --allow-conflicted");
    }
    const replacement = isConflicted ? aroundConflictMarkers(text, work) : work(text);
    if (mode !== "check" && mode !== "diff") return { diagnostics, replacement, isPrinted: mode === undefined };
    if (replacement === text) return { diagnostics };

    const shown = (names.get(path) ?? name).replace(/[\r\n]/g, escapeName);
    if (mode === "diff") return { diagnostics, findings: 1, output: unifiedDiff(shown, text, replacement, false) };
    const { added, removed } = countChangedLines(text, replacement);
    return { diagnostics, findings: 1, output: `${shown} +${added} -${removed}\n` };
  };
}

function modeOf(flags: FixFlags, operands: string[]): FixTaskOptions["mode"] {
  const [first = ""] = operands;
  if (COMMANDS.has(first)) {
    throw new InputError(`put the command "${first}" before its flags; for a file of that name, write ./${first}`);
  }
  const [mode, second] = MODES.filter((name) => flags[name]);
  if (second) throw new InputError(`--${mode} and --${second} exclude each other`);
  const orphan = NEED_GIT.find((name) => flags[name] && !flags.git);
  if (orphan) throw new InputError(`--${orphan} needs --git`);
  if (flags.git && operands.length > 0) throw new InputError("give either files or --git, not both");
  if (mode && !flags.git && operands.every((operand) => operand === "-")) {
    throw new InputError(`--${mode} needs a file`);
  }
  return mode;
}

function filesOfGit(flags: FixFlags, reporter: Reporter): string[] {
  return selectByGit({
    extensions: parseExtensions(flags["md-exts"]),
    includesUntracked: flags["include-untracked"] ?? false,
    onError: (name, message) => reporter.diagnostic(name, { severity: "error", code: "unreadable", message }),
  });
}

/** `mdfix` without a command: the interface of mdtablefix. */
export const command = defineCommand({
  usage: "[FLAGS] [FILE...]",
  about:
    "Mends and aligns tables, converts HTML tables, and prints the result. With no\nfile, it reads standard input.",
  flags: {
    ...FIX_FLAGS,
    ...SETTINGS_FLAGS,
    "stdin-filename": FILE_FLAGS["stdin-filename"],
    "force-exclude": FILE_FLAGS["force-exclude"],
    jobs: { ...FILE_FLAGS.jobs, help: "Use N threads" },
  },
  async run({ flags, operands, reporter }) {
    const mode = modeOf(flags, operands);
    const files = flags.git ? filesOfGit(flags, reporter) : operands;
    if (mode === "list-files") reporter.result(files.map((name) => `${escapeName(name)}\n`).join(""));
    if (mode === "list-files" || (flags.git && files.length === 0)) return 0;

    const isReport = mode === "check" || mode === "diff";
    const refusesConflicts = flags.git && mode === "in-place" && isMerging();
    const totals = await runTask({
      command: NO_COMMAND,
      createTask,
      options: {
        fixes: flags,
        mode,
        conflicts: flags["allow-conflicted"] ? "fix" : refusesConflicts ? "refuse" : undefined,
        names: new Map(isReport ? files.map((name) => [resolve(name), name]) : []),
      },
      settings: settingsRequest(flags),
      usesCache: false,
      anyExtension: true,
      runsTools: () => false,
      flags,
      operands: files,
      reporter,
    });
    if (isReport) {
      const { files: count, findings, failed } = totals;
      reporter.summary(`${countOf(findings, "file")} would change, ${count - findings - failed} unchanged`);
    }
    return totals.findings;
  },
});
