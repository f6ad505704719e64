// Where a tool's program is found, and where it runs.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { displayPath } from "../files/paths";
import { pathWithin, programFileNames, searchPathOf } from "../platform";
import type { Program } from "./tool-pool";

/** Where a piece of code comes from. */
export interface CodeOrigin {
  /** The absolute path of the document. */
  document: string;
  /** The folder of the settings, where a relative `cmd` starts. */
  root: string;
  /** The settings are the user's own, and hold in projects that the user has never looked at. */
  hasOwnSettings: boolean;
  language: string;
}

/** A program on disk, and the `PATH` to start it with. */
export interface Executable {
  /** As the settings spell it. */
  cmd: string;
  file: string;
  searchPath: string[];
}

const PACKAGE_PROGRAMS = join("node_modules", ".bin");
const isPath = (cmd: string): boolean => /[\\/]/.test(cmd);

/** An absolute folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  while (dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(dirname(folders.at(-1)!));
  return folders;
}

function projectPrograms({ document, root }: CodeOrigin): string[] {
  const folders = new Set([...foldersUpFrom(dirname(document)), ...foldersUpFrom(root)]);
  return Array.from(folders, (folder) => join(folder, PACKAGE_PROGRAMS));
}

function searchPathFor(origin: CodeOrigin): string[] {
  const ofProject = projectPrograms(origin);
  if (!origin.hasOwnSettings) return [...ofProject.filter(existsSync), ...searchPathOf()];
  // `npx` and `npm run` have put the project's programs on the PATH, and a relative entry leads into the project too.
  const isUsers = (folder: string): boolean => folder === join(homedir(), PACKAGE_PROGRAMS);
  return searchPathOf().filter(
    (folder) => isAbsolute(folder) && (!ofProject.includes(resolve(folder)) || isUsers(folder)),
  );
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The first of some commands that exists. It searches itself, as Windows would look in the working directory first. */
export function findExecutable(commands: readonly string[], origin: CodeOrigin): Executable | undefined {
  const searchPath = searchPathFor(origin);
  for (const cmd of commands) {
    const names = programFileNames(cmd);
    const candidates = (isPath(cmd) ? [origin.root] : searchPath).flatMap((folder) =>
      names.map((name) => resolve(origin.root, folder, name)),
    );
    // Starting a file that may not be run gives the better message.
    const file = candidates.find(isExecutable) ?? (isPath(cmd) ? candidates.find(existsSync) : undefined);
    if (file !== undefined) return { cmd, file, searchPath };
  }
  return undefined;
}

/** What the user is told of an executable. */
export function programOf(
  { cmd, file }: Executable,
  origin: CodeOrigin,
  { settingsFile, args, readsProjectCode }: { settingsFile: string; args: string[]; readsProjectCode: boolean },
): Program {
  const isSupplied = isPath(cmd)
    ? !isAbsolute(cmd)
    : projectPrograms(origin).some((folder) => pathWithin(folder, file) !== undefined);
  return {
    name: isSupplied ? displayPath(file) : cmd,
    args,
    origin: settingsFile,
    isFromProject: !origin.hasOwnSettings || isSupplied || readsProjectCode,
  };
}

/** How a tool finds its own settings. */
export interface SettingsSearch {
  /** It starts from its working directory, and not from the path of the code. */
  startsWhereItRuns: boolean;
  /** It reads these from its working directory only. */
  settingsFiles?: readonly string[] | undefined;
}

/** The folder in which a tool sees the settings that hold for the document. `ownArgs` are those that the user wrote. */
export function workingFolder({ document, root }: CodeOrigin, search: SettingsSearch, ownArgs: string[]): string {
  // A path in the settings starts at their folder.
  const isRelativePath = (word: string): boolean => word !== "" && !isAbsolute(word) && existsSync(join(root, word));
  if (ownArgs.some((arg) => [arg, arg.slice(arg.indexOf("=") + 1)].some(isRelativePath))) return root;
  const { startsWhereItRuns, settingsFiles } = search;
  // Standard input may be given the name of a file in a folder that does not exist.
  const fits = (folder: string): boolean =>
    settingsFiles
      ? settingsFiles.some((name) => existsSync(join(folder, name)))
      : startsWhereItRuns && existsSync(folder);
  return foldersUpFrom(dirname(document)).find(fits) ?? root;
}
