import { existsSync } from "node:fs";
import { version } from "../../package.json";
import { FIX_FLAGS } from "../arguments/fix-flags";
import { withCommandFirst } from "../arguments/global-flags";
import { helpColumns } from "../arguments/help";
import { COMMANDS, loadCommand, NO_COMMAND } from "../commands";
import { describeError, InputError } from "../errors";
import { suggestion } from "../nearest-name";
import { isTerminal, print, STDERR, STDOUT } from "../terminal/streams";

function overview(): string {
  const commands = helpColumns(Array.from(COMMANDS, ([name, { summary }]) => [name, summary]));
  const flags = helpColumns([
    ["-h, --help", "Print this help, or after a command, its flags"],
    ["-V, --version", "Print the version"],
  ]);
  const about = "Formats Markdown without changing what it renders to.";
  const fixes = helpColumns(Object.entries(FIX_FLAGS).map(([name, { help }]) => [`--${name}`, help]));
  return [
    "Usage: mdfix COMMAND [FLAGS] [PATH...]\n       mdfix [FLAGS] [FILE...]\n",
    `${about}\n`,
    `Commands:\n${commands}`,
    `Without a command it mends and aligns tables, and prints the result:\n${fixes}`,
    `Flags:\n${flags}`,
  ].join("\n");
}

/** A bare word that names no file is more likely a mistyped command. */
function isUnknownCommand(argument: string): boolean {
  return /^[a-z][\w-]*$/i.test(argument) && !existsSync(argument);
}

async function dispatch(args: string[]): Promise<number> {
  const [first = isTerminal(0) ? "--help" : "-", ...rest] = args;
  if (COMMANDS.has(first)) return (await loadCommand(first)).command(rest);

  if (first === "help" && rest[0] !== undefined) return dispatch([rest[0], "--help"]);
  if (first === "--version" || first === "-V") print(STDOUT, `mdfix ${version}\n`);
  else if (first === "--help" || first === "-h" || first === "help") print(STDOUT, overview());
  else if (!isUnknownCommand(first)) return (await loadCommand(NO_COMMAND)).command(args);
  else
    throw new InputError(`no command or file "${first}"${suggestion(first, COMMANDS.keys()) || "; see mdfix --help"}`);
  return 0;
}

dispatch(withCommandFirst(process.argv.slice(2), (name) => COMMANDS.has(name))).then(
  (exitCode) => (process.exitCode = exitCode),
  (error) => {
    print(STDERR, `error: ${describeError(error)}\n`);
    process.exitCode = 2;
  },
);
