import { FIX_FLAGS } from "../arguments/fix-flags";
import { FILE_FLAGS, SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { InputError } from "../errors";
import { fix, type Fixes } from "../pipeline/fix";
import { runTask } from "../run/run-task";
import type { FileTask } from "../run/task";
import type { Diagnostic } from "../terminal/reporter";
import { defineCommand } from "./command";
import { COMMANDS, NO_COMMAND } from "./index";

interface FixTaskOptions {
  fixes: Fixes;
  isPrinted: boolean;
}

/** Fixes one document. */
export function createTask({ fixes, isPrinted }: FixTaskOptions): FileTask {
  return ({ text, settings }) => {
    const diagnostics: Diagnostic[] = [];
    const replacement = fix(text, fixes, {
      ...settings.options,
      onWarning: (warning) => diagnostics.push({ severity: "warning", ...warning }),
    });
    return { diagnostics, replacement, isPrinted };
  };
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
    const [first = ""] = operands;
    if (COMMANDS.has(first)) {
      throw new InputError(`put the command "${first}" before its flags; for a file of that name, write ./${first}`);
    }
    const isPrinted = !flags["in-place"];
    if (!isPrinted && operands.every((operand) => operand === "-")) throw new InputError("--in-place needs a file");
    await runTask({
      command: NO_COMMAND,
      createTask,
      options: { fixes: flags, isPrinted },
      settings: settingsRequest(flags),
      usesCache: false,
      anyExtension: true,
      runsTools: () => false,
      flags,
      operands,
      reporter,
    });
    return 0;
  },
});
