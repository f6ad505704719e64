import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** One line of a table: a command, and the state that each of its runs starts from. */
export interface Contender {
  name: string;
  command: string[];
  /** The working directory. */
  folder: string;
  /** Runs before each run, untimed. */
  prepare?: () => void;
  /** Runs after the first run, and throws if the command did not do its work. */
  verify?: () => void;
  /** Exit codes that mean the work was done. Default: only 0. */
  exitCodes?: number[];
}

/** What a contender took. */
export interface Measurement {
  name: string;
  /** One for each round. */
  milliseconds: number[];
  /** Absent without GNU time. */
  peakMegabytes: number | undefined;
}

/** Runs a contender's command once, and returns how long the process took. */
export function runOnce({ name, command, folder, exitCodes = [0] }: Contender, wrapper: string[] = []): number {
  const [program, ...args] = [...wrapper, ...command];
  // Extra certificates add a fixed cost to every start of Node. dprint keeps its compiled plugin in its cache folder.
  const env = {
    ...process.env,
    NODE_EXTRA_CA_CERTS: undefined,
    MDFIX_NO_CACHE: undefined,
    XDG_CONFIG_HOME: folder,
    DPRINT_CACHE_DIR: join(folder, ".dprint"),
  };
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program!, args, {
    cwd: folder,
    env,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: Infinity,
  });
  const elapsed = performance.now() - start;
  if (status !== null && exitCodes.includes(status)) return elapsed;
  throw new Error(`${name} failed: ${error?.message ?? stderr.toString().slice(-500)}`);
}

/** Runs the command once, and returns its peak memory. */
export function peakMegabytesOf(contender: Contender): number | undefined {
  const hasGnuTime = spawnSync("time", ["-f", "%M", "true"]).status === 0;
  const report = join(contender.folder, ".peak");
  runOnce(contender, hasGnuTime ? ["time", "-f", "%M", "-o", report] : []);
  return hasGnuTime ? Number(readFileSync(report, "utf8").trim().split("\n").at(-1)) / 1024 : undefined;
}

/** Times the contenders in turn, round after round, so that a busy spell of the machine hits them all. */
export function measure(contenders: Contender[], rounds: number): Measurement[] {
  // Two runs are not timed: one warms the disk cache and compiles any plugin, and one measures memory.
  const measurements = contenders.map((contender): Measurement => {
    contender.prepare?.();
    runOnce(contender);
    contender.verify?.();
    contender.prepare?.();
    return { name: contender.name, milliseconds: [], peakMegabytes: peakMegabytesOf(contender) };
  });
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, index) => {
      contender.prepare?.();
      measurements[index]!.milliseconds.push(runOnce(contender));
    });
  }
  return measurements;
}
