import type { Flags } from "./parse";

/** The flags that may stand before the command too, as in Panache. */
const GLOBAL_FLAGS = {
  config: { value: "FILE" },
  isolated: {},
  flavor: { value: "NAME" },
  "stdin-filename": { value: "PATH" },
  jobs: { short: "j", value: "N" },
  "cache-dir": { value: "FOLDER" },
  "no-cache": {},
  color: { value: "WHEN" },
  "no-color": {},
  quiet: { short: "q" },
  verbose: { short: "v" },
} as const;

const ROWS = Object.entries<{ short?: string; value?: string }>(GLOBAL_FLAGS);

/** How many arguments a global flag and its value take, or 0 if the argument is none. */
function lengthOfGlobalFlag(argument: string): number {
  for (const [name, { short, value }] of ROWS) {
    if (argument === `--${name}` || (short && argument === `-${short}`)) return value ? 2 : 1;
    if (value && (argument.startsWith(`--${name}=`) || (short && argument.startsWith(`-${short}`)))) return 1;
  }
  return 0;
}

/** Turns `--config a.toml format .` into `format --config a.toml .`, and leaves other arguments as they are. */
export function withCommandFirst(args: string[], isCommand: (name: string) => boolean): string[] {
  let index = 0;
  for (let length; index < args.length && (length = lengthOfGlobalFlag(args[index]!)) > 0;) index += length;
  const command = args[index];
  return command !== undefined && isCommand(command) ? [command, ...args.toSpliced(index, 1)] : args;
}

/** For a command that a script may call with any global flag: those that it has no use for are taken in silence. */
export function withGlobalFlags<Known extends Flags>(flags: Known): Known {
  const unused = ROWS.filter(([name]) => !(name in flags)).map(([name, flag]) => [name, { ...flag, help: "" }]);
  return { ...flags, ...(Object.fromEntries(unused) as Flags) };
}
