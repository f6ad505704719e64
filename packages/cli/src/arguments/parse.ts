import { existsSync } from "node:fs";
import { InputError } from "../errors";
import { isMarkdownName } from "../files/selection";
import { nearestName } from "../nearest-name";

/** One flag of a command. */
export interface Flag {
  /** Empty for a flag that the help leaves out. */
  help: string;
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  short?: string;
  choices?: readonly string[];
  /** It may be given many times, and yields a list. */
  repeats?: true;
}

/** Flags by their long names. */
export type Flags = Record<string, Flag>;

/** What was given for each flag. */
export type FlagValues<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends { repeats: true }
    ? string[]
    : Known[Name] extends { choices: readonly (infer Choice)[] }
      ? Choice
      : Known[Name] extends { value: string }
        ? string
        : true;
};

function findFlag(spelling: string, known: Flags): [name: string, flag: Flag] {
  const found = Object.entries(known).find(
    ([name, { short }]) => spelling === `--${name}` || (short && spelling === `-${short}`),
  );
  if (found) return found;
  // With their dashes, any two short names would look alike.
  const nearest = nearestName(spelling.replace(/^-+/, ""), Object.keys(known));
  throw new InputError(`unknown flag ${spelling}; ${nearest ? `did you mean "--${nearest}"?` : "see --help"}`);
}

/** Splits arguments into flags and the rest. It reads `--name value`, `--name=value`, `-n value`, `-nvalue` and `--`. */
export function parseArguments<Known extends Flags>(
  args: readonly string[],
  known: Known,
): { flags: FlagValues<Known>; operands: string[] } {
  const flags: Record<string, true | string | string[]> = {};
  let operands: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index]!;
    if (argument === "--") {
      operands = operands.concat(args.slice(index + 1));
      break;
    }
    const [, spelling, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(argument) ?? /^(-.)(.+)?$/s.exec(argument) ?? [];
    // A hook appends the staged files without `--`, and one may be called `-x.md`.
    if (spelling === undefined || (isMarkdownName(argument) && existsSync(argument))) {
      operands.push(argument);
      continue;
    }
    const [name, { value: valueName, choices, repeats }] = findFlag(spelling, known);
    if (valueName === undefined) {
      if (attached !== undefined) throw new InputError(`${spelling} takes no value`);
      flags[name] = true;
      continue;
    }
    const value = attached ?? args[++index];
    const isNextFlag = attached === undefined && value?.startsWith("--");
    if (!value || isNextFlag) throw new InputError(`${spelling} needs a value: ${spelling} ${valueName}`);
    if (choices && !choices.includes(value)) {
      throw new InputError(`${spelling} must be one of ${choices.join(", ")}, not "${value}"`);
    }
    flags[name] = repeats ? [...((flags[name] as string[] | undefined) ?? []), value] : value;
  }
  return { flags: flags as FlagValues<Known>, operands };
}
