// Where Panache keeps its settings. Every run loads this file, and only one with such settings `translate.ts`.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** The names of a project's file, from its folder. */
export const PANACHE_NAMES = ["panache.toml", ".panache.toml", join(".config", "panache.toml")];

function namedByVariable(): string | undefined {
  return process.env.PANACHE_CONFIG ? resolve(process.env.PANACHE_CONFIG) : undefined;
}

/** Whether the file at an absolute path holds Panache's settings. */
export function isPanacheFile(path: string): boolean {
  return /panache(?:[\\/]config)?\.toml$/.test(path) || path === namedByVariable();
}

/** The folder that the patterns of a project's file start at. */
export function panacheRootOf(path: string): string {
  const folder = dirname(path);
  return basename(folder) === ".config" ? dirname(folder) : folder;
}

/** The user's own file. `settingsFolder` is `$XDG_CONFIG_HOME` or its default. */
export function panacheUserFile(settingsFolder: string, home: () => string): string | undefined {
  const { APPDATA } = process.env;
  const folders = [
    settingsFolder,
    ...(process.platform === "darwin" ? [join(home(), "Library", "Application Support")] : []),
    ...(APPDATA ? [APPDATA] : []),
  ];
  const paths = folders.map((folder) => join(folder, "panache", "config.toml"));
  return namedByVariable() ?? paths.find((path) => existsSync(path));
}
