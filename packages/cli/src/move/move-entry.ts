import { linkSync, lstatSync, mkdirSync, renameSync, rmdirSync, type Stats, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, systemErrorCode } from "../errors";
import { displayPath } from "../files/paths";

/** What is at a path, which may be a symbolic link that leads nowhere. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (systemErrorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Whether the paths differ only in case, on a disk that ignores it. */
export function isSameEntry(from: string, to: string): boolean {
  return from.toLowerCase() === to.toLowerCase() && entryAt(from)?.ino === entryAt(to)?.ino;
}

/** Throws unless `to` is free for what is at `from`. */
export function assertIsFree(from: string, to: string): void {
  if (entryAt(to) && !isSameEntry(from, to)) throw new InputError(`${displayPath(to)} exists already`);
}

/** Unlike a rename, a link fails if another program has just taken the name. */
function movesByLink(from: string, to: string): boolean {
  if (!lstatSync(from).isFile() || isSameEntry(from, to)) return false;
  try {
    linkSync(from, to);
  } catch {
    // The name is taken, or the disk has no links.
    return false;
  }
  try {
    unlinkSync(from);
  } catch (error) {
    unlinkSync(to);
    throw error;
  }
  return true;
}

/** Moves a file or folder, never onto another, and makes the folders above it. If it throws, nothing has changed. */
export function moveEntry(from: string, to: string): void {
  const firstMade = mkdirSync(dirname(to), { recursive: true });
  try {
    if (movesByLink(from, to)) return;
    assertIsFree(from, to);
    renameSync(from, to);
  } catch (error) {
    for (let folder = dirname(to); firstMade && folder.length >= firstMade.length; folder = dirname(folder)) {
      rmdirSync(folder);
    }
    throw error;
  }
}
