import { unwrapTable, wrapTable, type WrapTableOptions } from "@mdfix/tables";
import { FILE_FLAGS, SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { InputError } from "../errors";
import { suggestion } from "../nearest-name";
import { runTask } from "../run/run-task";
import type { FileTask } from "../run/task";
import type { Diagnostic } from "../terminal/reporter";
import { isTerminal, STDOUT } from "../terminal/streams";
import { defineCommand } from "./command";

const ACTIONS = ["wrap", "unwrap"] as const;
/** A grid table renders as the pipe table did, so it cuts nothing, and its borders must line up in the source. */
const PIPE_FLAGS = ["max-cell-height", "strip-markup", "compact"];

interface TableTaskOptions extends WrapTableOptions {
  action: (typeof ACTIONS)[number];
}

/** Wraps or unwraps the tables of one document. */
export function createTask({ action, ...wrapping }: TableTaskOptions): FileTask {
  return ({ text, settings }) => {
    const diagnostics: Diagnostic[] = [];
    const style = settings.options.format?.tableStyle;
    const replacement = (action === "wrap" ? wrapTable : unwrapTable)(text, {
      ...settings.options,
      ...wrapping,
      style: style === "preserve" || style === "auto" ? undefined : style,
      onWarning: (warning) => diagnostics.push({ severity: "warning", ...warning }),
    });
    return { diagnostics, replacement, isPrinted: true };
  };
}

function parseAction(name: string | undefined): TableTaskOptions["action"] {
  const action = ACTIONS.find((known) => known === name);
  if (action) return action;
  if (name === undefined) throw new InputError("table needs an action: wrap or unwrap");
  throw new InputError(`unknown action "${name}"${suggestion(name, ACTIONS) || "; use wrap or unwrap"}`);
}

function parseCount(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InputError(`${flag} must be a whole number from 1 up, not "${text}"`);
}

/** A terminal that does not know its size reports 0. */
function terminalWidth(): number | undefined {
  return (isTerminal(STDOUT) && process.stdout.columns) || undefined;
}

const WRAP_FLAGS = {
  to: { value: "FORM", choices: ["pipe", "grid"], help: "Write pipe tables (the default), or Pandoc's grid tables" },
  width: { value: "N", help: "Fit tables in N columns (default: the terminal's, else 80)" },
  "max-cell-height": { value: "N", help: "Cut a cell after N lines" },
  "strip-markup": { help: "Measure only visible text, for a viewer that hides markup" },
} as const;

/** `mdfix table`. */
export const command = defineCommand({
  usage: "table wrap|unwrap [FLAGS] [FILE]",
  about:
    "Prints a document with its tables wrapped to a width, or unwrapped again. With\nno file, it reads standard input. A wrapped pipe table is for reading as text: a\nrenderer shows each of its lines as a row. A grid table renders as before.",
  flags: {
    ...WRAP_FLAGS,
    compact: { help: "Put no spacer between rows; with unwrap, expect none" },
    ...SETTINGS_FLAGS,
    "stdin-filename": FILE_FLAGS["stdin-filename"],
  },
  async run({ flags, operands: [name, ...operands], reporter }) {
    const action = parseAction(name);
    const misplaced = Object.keys(WRAP_FLAGS).find((flag) => action === "unwrap" && flag in flags);
    if (misplaced) throw new InputError(`--${misplaced} is a flag of table wrap, not of table unwrap`);
    const { to } = flags;
    const needsPipes = PIPE_FLAGS.find((flag) => to === "grid" && flag in flags);
    if (needsPipes) throw new InputError(`--${needsPipes} does not go with --to grid`);
    await runTask({
      command: "table",
      createTask,
      options: {
        action,
        to,
        width: parseCount("--width", flags.width) ?? terminalWidth(),
        maxCellHeight: parseCount("--max-cell-height", flags["max-cell-height"]),
        stripMarkup: flags["strip-markup"],
        compact: flags.compact,
      },
      settings: settingsRequest(flags),
      usesCache: false,
      anyExtension: true,
      needsOneFile: `table ${action}`,
      runsTools: () => false,
      flags,
      operands,
      reporter,
    });
    return 0;
  },
});
