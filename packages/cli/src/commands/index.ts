import type { CommandModule } from "./command";

interface CommandRow {
  summary: string;
  /** Each `import()` becomes a chunk of the bundle, so a command costs nothing until it runs. */
  load: () => Promise<CommandModule>;
}

/** Every command, in the order of the help. */
export const COMMANDS: ReadonlyMap<string, CommandRow> = new Map<string, CommandRow>([
  ["format", { summary: "Format files in place, or standard input", load: () => import("./format") }],
  ["config", { summary: "Print the settings in force for a file", load: () => import("./config") }],
  ["clean", { summary: "Delete the cache", load: () => import("./clean") }],
]);
