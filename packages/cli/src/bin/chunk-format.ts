// What the launcher and the build must agree on.

/** The text that V8 compiles for a chunk. */
export function wrapChunk(source: string): string {
  return `(function (module, exports, require, __dirname) {${source}\n})`;
}

/** The folder of the chunks' bytecode. Bytecode holds for one build of V8 only. */
export function bytecodeFolderName(): string {
  return `v8-${process.versions.v8}-${process.platform}-${process.arch}`;
}

/** A file of bytecode starts with the checksum of its source, in this many bytes. */
export const CHECKSUM_BYTES = 4;

/** FNV-1a. V8 itself compares only the length of a source with that of its bytecode's. */
export function checksumOf(source: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < source.length; index++) hash = Math.imul(hash ^ source.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}
