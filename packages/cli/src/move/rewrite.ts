import { applyEdits } from "@mdfix/core/internal";
import type { FileEdits } from "@mdfix/lint/internal";
import { accessSync, constants } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../errors";
import { decode, encode } from "../files/encoding";
import { readSourceFile } from "../files/read";
import { replaceFile } from "../files/write";

/** A file's new contents, ready to be written. */
export interface Rewrite {
  readonly path: string;
  /** Where the file is after the move. */
  readonly newPath: string;
  readonly linkCount: number;
  readonly before: string;
  readonly after: string;
  readonly oldBytes: Buffer;
  readonly bytes: Buffer;
}

/** Throws now for all that could be known to stop the write. */
export function prepareRewrite({ path, newPath, source, edits }: FileEdits, encoding: string | undefined): Rewrite {
  const { bytes: oldBytes, stats } = readSourceFile(path);
  if ((stats.mode & 0o222) === 0) throw new InputError("the file is read-only");
  accessSync(path, constants.W_OK);
  const { text, codec } = decode(oldBytes, encoding);
  if (text !== source) throw new InputError("the file changed since it was read");
  const after = applyEdits(source, edits);
  const bytes = encode(after, codec);
  return {
    path: resolve(path),
    newPath: resolve(newPath),
    linkCount: edits.length,
    before: text,
    after,
    oldBytes,
    bytes,
  };
}

/** Writes the file at its new place. */
export function writeRewrite({ newPath, oldBytes, bytes }: Rewrite): void {
  const file = readSourceFile(newPath);
  if (!file.bytes.equals(oldBytes)) throw new InputError("not written: the file changed since it was read");
  replaceFile(file, bytes);
}
