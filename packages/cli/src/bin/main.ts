import { version } from "../../package.json";
import { helpColumns } from "../arguments/help";
import { COMMANDS } from "../commands";
import { describeError, InputError } from "../errors";
import { suggestion } from "../nearest-name";
import { print, STDERR, STDOUT } from "../terminal/streams";

function overview(): string {
  const commands = helpColumns(Array.from(COMMANDS, ([name, { summary }]) => [name, summary]));
  const flags = helpColumns([
    ["-h, --help", "Print this help, or after a command, its flags"],
    ["-V, --version", "Print the version"],
  ]);
  const about = "Formats Markdown without changing what it renders to.";
  return `Usage: mdfix COMMAND [FLAGS] [PATH...]\n\n${about}\n\nCommands:\n${commands}\nFlags:\n${flags}`;
}

async function dispatch([first = "--help", ...rest]: string[]): Promise<number> {
  const row = COMMANDS.get(first);
  if (row) return (await row.load()).command(rest);

  if (first === "help" && rest[0] !== undefined) return dispatch([rest[0], "--help"]);
  if (first === "--version" || first === "-V") print(STDOUT, `mdfix ${version}\n`);
  else if (first === "--help" || first === "-h" || first === "help") print(STDOUT, overview());
  else throw new InputError(`unknown command "${first}"${suggestion(first, COMMANDS.keys()) || "; see mdfix --help"}`);
  return 0;
}

dispatch(process.argv.slice(2)).then(
  (exitCode) => (process.exitCode = exitCode),
  (error) => {
    print(STDERR, `error: ${describeError(error)}\n`);
    process.exitCode = 2;
  },
);
