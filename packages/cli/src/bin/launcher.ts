// Starts the bundle from the bytecode that the build saved, so that no JavaScript is parsed or compiled at start-up.
import { existsSync, readFileSync, statSync } from "node:fs";
import { Script } from "node:vm";
import { bytecodeFolderName, CHECKSUM_BYTES, checksumOf, wrapChunk } from "./chunk-format";

/** The first chunk to run, which the build fills in. */
declare const ENTRY_CHUNK: string;

type Require = (specifier: string) => unknown;
type Chunk = (module: { exports: unknown }, exports: unknown, require: Require, folder: string) => void;

const nodeRequire: Require = require;
const chunkFolder = `${__dirname}/chunks`;
const bytecodeFolder = `${__dirname}/${bytecodeFolderName()}`;
const modules = new Map<string, { exports: unknown }>();

/** Nothing if the bytecode is missing, or the chunk has been edited, as by a patch to `node_modules`. */
function bytecodeOf(source: string, sourceFile: string, file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    // An install or a copy may leave the source the newer file too, so that alone decides nothing.
    const mayBeEdited = statSync(sourceFile).mtimeMs > statSync(file).mtimeMs;
    return mayBeEdited && bytes.readUInt32LE() !== checksumOf(source) ? undefined : bytes.subarray(CHECKSUM_BYTES);
  } catch {
    return undefined;
  }
}

function requireWithBytecode(specifier: string): unknown {
  if (!specifier.startsWith("./")) return nodeRequire(specifier);
  let module = modules.get(specifier);
  if (!module) {
    const name = specifier.slice(2);
    const filename = `${chunkFolder}/${name}`;
    // V8 rejects bytecode made under other flags, and then compiles the source as usual.
    const source = readFileSync(filename, "utf8");
    const cachedData = bytecodeOf(source, filename, `${bytecodeFolder}/${name}.bin`);
    const chunk = new Script(wrapChunk(source), { filename, cachedData }).runInThisContext() as Chunk;
    modules.set(specifier, (module = { exports: {} }));
    chunk(module, module.exports, requireWithBytecode, chunkFolder);
  }
  return module.exports;
}

if (existsSync(bytecodeFolder)) {
  requireWithBytecode(`./${ENTRY_CHUNK}`);
} else {
  // Another Node built this bundle. From version 22, Node can keep bytecode by itself.
  (nodeRequire("node:module") as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  nodeRequire(`${chunkFolder}/${ENTRY_CHUNK}`);
}
