import type { Files } from "../files";
import { extensionOf, folderOf, joinPath, nameOf, stemOf } from "../paths";
import type { Missing, Resolution } from "./rules";

export const UNKNOWN_TARGET: Resolution = { status: "unknown" };

export function found(path: string): Resolution {
  return { status: "found", path };
}

/** Follows a path from a folder, also one that starts with `/`. */
export function under(folder: string, path: string): string {
  return joinPath(folder, `./${path}`);
}

/** Follows a path from a file, or from the root if it starts with `/`. */
export function follow(path: string, from: string, root: string): string {
  return under(path.startsWith("/") ? root : folderOf(from), path);
}

/** Whether the last name of a path may be that of a page's address: `guide`, `guide/`, `v1.2`, `guide.html`. */
export function isRoute(path: string): boolean {
  return /^(?:|\.html?|\.\d.*)$/.test(extensionOf(path));
}

/** None of the paths exists. The wrong name is the first that does not, on the way to the first path. */
export function missingFile(expected: readonly string[], files: Files, omitsExtension = false): Missing {
  let wrong = expected[0]!;
  while (!files.kindOf(folderOf(wrong))) wrong = folderOf(wrong);
  const spell = omitsExtension && wrong === expected[0] ? stemOf : String;
  const names = (): string[] => Array.from(files.list(folderOf(wrong))?.keys() ?? [], (name) => spell(name));
  return { status: "missing", expected, name: spell(nameOf(wrong)), names };
}

/** The first of the paths at which there is a file or folder. */
export function firstOf(paths: readonly string[], files: Files, omitsExtension = false): Resolution {
  const path = paths.find((it) => files.kindOf(it));
  return path === undefined ? missingFile(paths, files, omitsExtension) : found(path);
}

/** The first of the paths at which there is a file. */
export function fileAmong(paths: readonly string[], files: Files): Resolution | undefined {
  const path = paths.find((it) => files.kindOf(it) === "file");
  return path === undefined ? undefined : found(path);
}

/** Marks a missing target as one that something unseen may provide. */
export function doubted(resolution: Resolution, isDoubtful = true): Resolution {
  return isDoubtful && resolution.status === "missing" ? { ...resolution, isDoubtful } : resolution;
}
