import type { CommandModule } from "./command";

interface CommandRow {
  summary: string;
  /** Each `import()` becomes a chunk of the bundle, so a command costs nothing until it runs. */
  load: () => Promise<CommandModule>;
}

/** Every command, in the order of the help. */
export const COMMANDS: ReadonlyMap<string, CommandRow> = new Map<string, CommandRow>([
  ["init", { summary: "Write settings for the style that a project has", load: () => import("./init") }],
  ["format", { summary: "Format files in place, or standard input", load: () => import("./format") }],
  ["lint", { summary: "Report broken references, links and more", load: () => import("./lint") }],
  ["table", { summary: "Wrap tables to a width, or unwrap them", load: () => import("./table") }],
  ["move", { summary: "Move a file or folder, and update the links", load: () => import("./move") }],
  ["lsp", { summary: "Serve an editor, as a language server", load: () => import("./lsp") }],
  ["config", { summary: "Print the settings in force for a file", load: () => import("./config") }],
  ["clean", { summary: "Delete the cache", load: () => import("./clean") }],
  ["parse", { summary: "Print the tree of a document", load: () => import("./parse") }],
  ["debug", { summary: "Check mdfix itself on your files, for a bug report", load: () => import("./debug") }],
]);

/** Stands for a command's name in `mdfix [FLAGS] [FILE...]`. */
export const NO_COMMAND = "";

/** Loads a row of `COMMANDS`, or what runs for `NO_COMMAND`. */
export function loadCommand(name: string): Promise<CommandModule> {
  return name === NO_COMMAND ? import("./fix") : COMMANDS.get(name)!.load();
}
