import { mkdirSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { version } from "../../package.json";
import { FILE_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { describeError, InputError } from "../errors";
import {
  type Check,
  checkDocument,
  CHECKS,
  type Failure,
  markdownReport,
  type SelfCheck,
} from "../inspect/self-checks";
import { runTask } from "../run/run-task";
import type { FileTask } from "../run/task";
import { countOf, type Diagnostic } from "../terminal/reporter";
import { defineCommand } from "./command";

interface DebugTaskOptions {
  checks: readonly Check[];
  keepsAllPasses: boolean;
}

/** Checks one document. */
export function createTask({ checks, keepsAllPasses }: DebugTaskOptions): FileTask<SelfCheck> {
  return (document) => {
    const diagnostics: Diagnostic[] = [];
    const result = checkDocument(document, checks, document.settings.options, (warning) =>
      diagnostics.push({ severity: "warning", ...warning }),
    );
    const findings = result.failures.length;
    return { diagnostics, findings, data: findings > 0 || keepsAllPasses ? result : undefined };
  };
}

/** Writes `1-guide.once.md` and the like. The number keeps apart files of one name. */
function dump(folder: string, number: number, name: string, passes: SelfCheck["passes"]): void {
  const stem = `${number}-${basename(name, extname(name)).replace(/[<>]/g, "")}`;
  try {
    mkdirSync(folder, { recursive: true });
    for (const [pass, text] of Object.entries(passes)) {
      writeFileSync(join(folder, `${stem}.${pass}${extname(name) || ".md"}`), text);
    }
  } catch (error) {
    throw new InputError(`--dump-dir ${folder}: ${describeError(error)}`);
  }
}

/** `mdfix debug format`. */
export const command = defineCommand({
  usage: "debug format [FLAGS] [PATH...]",
  about:
    "Checks that parsing loses nothing and that formatting twice equals formatting\nonce, and exits 1 if not. It changes no document and runs no external tool.",
  flags: {
    checks: { value: "NAME", choices: [...CHECKS, "all"], help: "losslessness, idempotency or all (the default)" },
    json: { help: "Print the result as JSON" },
    report: { help: "Print the result as Markdown, for a bug report" },
    "dump-dir": { value: "FOLDER", help: "Save the text after each step here, for the files that fail" },
    "dump-passes": { help: "With --dump-dir, save it for every file" },
    ...FILE_FLAGS,
  },
  async run({ flags, operands: [action, ...operands], reporter }) {
    if (action !== "format") throw new InputError("debug has one action: mdfix debug format [PATH...]");
    const { checks: chosen = "all", "dump-dir": folder, "dump-passes": keepsAllPasses = false } = flags;
    if (flags.json && flags.report) throw new InputError("--json and --report exclude each other");
    if (keepsAllPasses && folder === undefined) throw new InputError("--dump-passes needs --dump-dir");
    const checks = CHECKS.filter((check) => chosen === "all" || chosen === check);
    const failures: Failure[] = [];
    let dumped = 0;
    const totals = await runTask({
      command: "debug",
      createTask,
      options: { checks, keepsAllPasses },
      settings: settingsRequest(flags),
      usesCache: false,
      runsTools: () => false,
      onData(name, result: SelfCheck) {
        for (const failure of result.failures) failures.push(failure);
        if (folder !== undefined) dump(folder, ++dumped, name, result.passes);
      },
      flags,
      operands,
      reporter,
    });

    const files = totals.files - totals.failed;
    const summary = `Checked ${checks.join(" and ")} of ${countOf(files, "file")}: ${countOf(failures.length, "failure")}`;
    if (flags.json) reporter.result(`${JSON.stringify({ version, checks, files, failures }, undefined, 2)}\n`);
    else if (flags.report) reporter.result(markdownReport(summary, version, failures));
    else reporter.result(failures.map(({ file, check, diff }) => `${file}: ${check} fails\n${diff}`).join(""));
    reporter.summary(summary);
    return failures.length;
  },
});
