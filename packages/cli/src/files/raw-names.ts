// A file's name is bytes, which need not be UTF-8. In a path, a lone surrogate stands for each byte of such a name
// that is not ASCII.
import { isUtf8 } from "node:buffer";
import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const FIRST_STAND_IN = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;
/** What Node makes of a byte that it cannot decode. */
const LOST_BYTE = "\uFFFD";

/** An entry of a folder. */
export type Entry = Pick<Dirent, "name" | "isFile" | "isDirectory">;

function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : FIRST_STAND_IN + byte)).join("");
}

/** Whether a path has a name that is not UTF-8. */
export function hasRawBytes(path: string): boolean {
  return RAW_BYTE.test(path);
}

/** A path as the functions of `node:fs` need it. */
export function onDisk(path: string): string | Buffer {
  if (!hasRawBytes(path)) return path;
  const pieces = path.split(RAW_BYTE);
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 ? Buffer.of(piece.charCodeAt(0) - FIRST_STAND_IN) : Buffer.from(piece))),
  );
}

/** The entries of a folder, under names that lead back to them. */
export function listFolder(folder: string): Entry[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(LOST_BYTE))) return entries;
  return readdirSync(folder, { withFileTypes: true, encoding: "buffer" }).map((entry) => ({
    name: nameOf(entry.name),
    isFile: () => entry.isFile(),
    isDirectory: () => entry.isDirectory(),
  }));
}

/** The path that an argument meant before Node decoded it, if only one file can be meant. */
export function withLostBytes(path: string): string {
  const name = basename(path);
  if (!name.includes(LOST_BYTE)) return path;
  const meant = listFolder(dirname(path)).filter((entry) => onDisk(entry.name).toString() === name);
  return meant.length === 1 ? join(dirname(path), meant[0]!.name) : path;
}
