import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import { describeError, InputError } from "../errors";
import { renameOver } from "../platform";
import { onDisk } from "./raw-names";
import type { SourceFile } from "./read";

/** A name that no other thread or process picks, and that no search takes for Markdown. */
export function temporaryName(): string {
  return `mdfix-${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
}

function writeAt(descriptor: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

/** Writes a new file with the mode and owner of `model`. Returns false if it could not be given that owner. */
function writeCopy(path: string, bytes: Buffer, model: Stats): boolean {
  const descriptor = openSync(path, "wx", model.mode & 0o700);
  try {
    writeAt(descriptor, bytes, 0);
    const created = fstatSync(descriptor);
    try {
      if (created.uid !== model.uid || created.gid !== model.gid) fchownSync(descriptor, model.uid, model.gid);
    } catch {
      return false;
    }
    if (created.mode !== model.mode) fchmodSync(descriptor, model.mode);
    return true;
  } finally {
    closeSync(descriptor);
  }
}

/** Rewrites the file itself, for when a rename would cut its hard links or change its owner. */
function overwrite(path: string, bytes: Buffer): void {
  const descriptor = openSync(onDisk(path), "r+");
  try {
    const { size } = fstatSync(descriptor);
    // Growing comes first, so that a full disk strikes while the old bytes are all there.
    writeAt(descriptor, bytes.subarray(size), size);
    writeAt(descriptor, bytes, 0);
    ftruncateSync(descriptor, bytes.length);
  } finally {
    closeSync(descriptor);
  }
}

/** `copy` holds the whole result, and is deleted only once the file is whole, old or new. */
function overwriteOrRestore(path: string, oldBytes: Buffer, bytes: Buffer, copy: string): void {
  try {
    overwrite(path, bytes);
  } catch (error) {
    try {
      overwrite(path, oldBytes);
    } catch {
      throw new InputError(`${describeError(error)}; the file may be damaged, and the whole result is in ${copy}`);
    }
    rmSync(copy);
    throw error;
  }
  rmSync(copy);
}

function isSameVersion(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}

function replace({ path, bytes: oldBytes, stats }: SourceFile, bytes: Buffer): void {
  // Root may write to anything, and a rename needs no leave from the file, so both are asked.
  if ((stats.mode & 0o222) === 0) throw new InputError("the file is read-only");
  if (stats.uid !== process.geteuid?.() || (stats.mode & 0o200) === 0) accessSync(onDisk(path), constants.W_OK);

  const target = lstatSync(onDisk(path)).isSymbolicLink() ? realpathSync.native(onDisk(path)) : path;
  const temporary = join(dirname(target), `.${temporaryName()}.tmp`);
  try {
    const canRename = writeCopy(temporary, bytes, stats) && stats.nlink === 1;
    const hasChanged = (): boolean => !isSameVersion(statSync(onDisk(target)), stats);
    const assertUnchanged = (): void => {
      if (hasChanged()) throw new InputError("the file changed since it was read");
    };
    if (hasChanged()) {
      // Another name of this file may have been given the same result a moment ago.
      if (readFileSync(onDisk(target)).equals(bytes)) return rmSync(temporary);
      assertUnchanged();
    }
    if (canRename) return renameOver(temporary, onDisk(target), assertUnchanged);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  overwriteOrRestore(target, oldBytes, bytes, temporary);
}

/** Gives a file new contents, all or nothing, keeping its mode, owner and links. Throws an `InputError` on failure. */
export function replaceFile(file: SourceFile, bytes: Buffer): void {
  try {
    replace(file, bytes);
  } catch (error) {
    throw new InputError(`not written: ${describeError(error)}`);
  }
}
