import { setFlagsFromString } from "node:v8";

/** With less text than this, V8 optimizes nothing, and loading `node:v8` would be a loss. */
const LENGTH_OF_A_LONG_RUN = 200_000;

let lengthSeen = 0;

/**
 * Told of each text before the work on it. In a run of seconds, Node 20's optimizer spends more on inlining than the
 * inlined code saves: without it, formatting 9 MB takes a fifth less time. Later releases have other compilers.
 */
export function tuneCompilerFor(textLength: number): void {
  const wasLong = lengthSeen >= LENGTH_OF_A_LONG_RUN;
  lengthSeen += textLength;
  // Chunks that load after this are compiled from source, as V8 ties bytecode to its flags.
  if (!wasLong && lengthSeen >= LENGTH_OF_A_LONG_RUN && process.versions.node.startsWith("20.")) {
    setFlagsFromString("--no-turbo-inlining");
  }
}
