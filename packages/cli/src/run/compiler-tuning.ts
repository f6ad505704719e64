import { setFlagsFromString } from "node:v8";

/** With less text than this, V8 optimizes nothing, and loading `node:v8` would be a loss. */
const LENGTH_OF_A_LONG_RUN = 200_000;

/**
 * In a run of seconds, Node 20's optimizer never catches up with its queue. Without its costliest phases, and with
 * room for all of V8's kinds of string at one call site, formatting 9 MB takes a quarter less time.
 */
const FLAGS = "--no-turbo-inlining --no-turbo-loop-peeling --no-turbo-escape --max-valid-polymorphic-map-count=10";

let lengthSeen = 0;

/** Told of each text before the work on it. It leaves later releases of Node alone, which have other compilers. */
export function tuneCompilerFor(textLength: number): void {
  const wasLong = lengthSeen >= LENGTH_OF_A_LONG_RUN;
  lengthSeen += textLength;
  // Chunks that load after this are compiled from source, as V8 ties bytecode to its flags.
  if (!wasLong && lengthSeen >= LENGTH_OF_A_LONG_RUN && process.versions.node.startsWith("20.")) {
    setFlagsFromString(FLAGS);
  }
}
