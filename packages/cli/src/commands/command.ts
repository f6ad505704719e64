import { commandHelp } from "../arguments/help";
import { parseArguments, type Flags, type FlagValues } from "../arguments/parse";
import { InputError, isInputError } from "../errors";
import type { Tools } from "../external/tool-pool";
import type { FileTask } from "../run/task";
import { COLOR_MODES } from "../terminal/colors";
import { Reporter } from "../terminal/reporter";

/** What a command's file exports. */
export interface CommandModule {
  /** Runs the command and returns the exit code. */
  command: (args: string[]) => Promise<number>;
  /** Builds the command's task again in a worker, from the options that it gave to `runTask`. */
  createTask?: (options: never, tools: Tools) => FileTask<unknown>;
}

/** What a command is called with. */
export interface Invocation<Values> {
  flags: Values;
  operands: string[];
  reporter: Reporter;
  isVerbose?: boolean;
}

interface CommandDefinition<Known extends Flags> {
  usage: string;
  about: string;
  flags: Known;
  /** Returns the number of findings, which make the exit code 1. A reported or thrown error makes it 2. */
  run(invocation: Invocation<FlagValues<Known>>): number | Promise<number>;
}

const OUTPUT_FLAGS = {
  color: { value: "WHEN", choices: COLOR_MODES, help: "Color the output: auto, always or never" },
  "no-color": { help: "The same as --color never" },
  quiet: { short: "q", help: "Print only results and errors" },
  verbose: { short: "v", help: "Say more, where there is more to say" },
  help: { short: "h", help: "Print this help" },
} as const satisfies Flags;

/** Gives a command its argument parsing, help, error messages and exit code. */
export function defineCommand<Known extends Flags>(definition: CommandDefinition<Known>): CommandModule["command"] {
  return async (args) => {
    const known = { ...definition.flags, ...OUTPUT_FLAGS };
    let reporter = new Reporter("auto", false);
    try {
      const { flags, operands } = parseArguments(args, known);
      const { color = "auto", quiet = false, verbose, help, ...rest } = flags as FlagValues<typeof OUTPUT_FLAGS>;
      reporter = new Reporter(rest["no-color"] ? "never" : color, quiet);
      if (quiet && verbose) throw new InputError("--quiet and --verbose exclude each other");
      if (help) {
        reporter.result(commandHelp(definition.usage, definition.about, known));
        return 0;
      }
      const findings = await definition.run({ flags, operands, reporter, isVerbose: verbose });
      return reporter.errorCount > 0 ? 2 : Math.min(findings, 1);
    } catch (error) {
      if (!isInputError(error)) throw error;
      reporter.fail(error.message);
      return 2;
    }
  };
}
