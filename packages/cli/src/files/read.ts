import { closeSync, constants, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { InputError, systemErrorCode } from "../errors";
import { onDisk } from "./raw-names";

const MAX_MEGABYTES = 50;
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
const TOO_LARGE = `larger than the limit of ${MAX_MEGABYTES} MB`;

/** A file as it was when we read it. */
export interface SourceFile {
  path: string;
  bytes: Buffer;
  stats: Stats;
}

/** Reads a regular file of a size that we can handle. */
export function readSourceFile(path: string): SourceFile {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = openSync(onDisk(path), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new InputError("not a regular file");
    if (stats.size > MAX_BYTES) throw new InputError(TOO_LARGE);
    const bytes = Buffer.allocUnsafe(stats.size);
    for (let filled = 0; filled < bytes.length;) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
      if (count === 0) throw new InputError("the file changed while it was being read");
      filled += count;
    }
    return { path, bytes, stats };
  } finally {
    closeSync(descriptor);
  }
}

/** Reads standard input to its end. */
export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  const add = (chunk: Buffer): void => {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_BYTES) throw new InputError(TOO_LARGE);
  };
  try {
    // Plain reads spare the start-up of Node's streams.
    const buffer = Buffer.allocUnsafe(64 * 1024);
    for (let count; (count = readSync(0, buffer)) > 0;) add(Buffer.from(buffer.subarray(0, count)));
  } catch (error) {
    const code = systemErrorCode(error);
    if (code === "EAGAIN") for await (const chunk of process.stdin) add(chunk as Buffer);
    else if (code !== "EOF") throw error;
  }
  return Buffer.concat(chunks);
}
