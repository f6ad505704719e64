// What the launcher and the build must agree on.

/** The text that V8 compiles for a chunk. */
export function wrapChunk(source: string): string {
  return `(function (module, exports, require, __dirname) {${source}\n})`;
}

/** The folder of the chunks' bytecode. Bytecode holds for one build of V8 only. */
export function bytecodeFolderName(): string {
  return `v8-${process.versions.v8}-${process.platform}-${process.arch}`;
}
