import { setFlagsFromString } from "node:v8";

/** With less text than this, V8 optimizes nothing, and loading `node:v8` would be a loss. */
const LENGTH_OF_A_LONG_RUN = 200_000;

/** By Node's major version. They are measured on these releases only, and others have other compilers. */
const FLAGS: Readonly<Record<number, string>> = {
  // In a run of seconds, the optimizer never catches up with its queue. So it goes without its costliest phases, and
  // gets room for all of V8's kinds of string at one call site.
  20: "--no-turbo-inlining --no-turbo-loop-peeling --no-turbo-escape --max-valid-polymorphic-map-count=10",
  // Maglev's code is as fast here, and costs far less to make. Little survives a file, so one thread collects best.
  24: "--no-turbofan --no-parallel-scavenge",
};

let lengthSeen = 0;

/** Told of each text before the work on it. */
export function tuneCompilerFor(textLength: number): void {
  const wasLong = lengthSeen >= LENGTH_OF_A_LONG_RUN;
  lengthSeen += textLength;
  const flags = FLAGS[parseInt(process.versions.node, 10)];
  // Chunks that load after this are compiled from source, as V8 ties bytecode to its flags.
  if (!wasLong && lengthSeen >= LENGTH_OF_A_LONG_RUN && flags) setFlagsFromString(flags);
}
