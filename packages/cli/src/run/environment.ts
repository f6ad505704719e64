import { InputError } from "../errors";

/** The variable `MDFIX_NAME`, or else Panache's `PANACHE_NAME`. An empty one counts as unset. */
export function variable(name: "CACHE_DIR" | "JOBS" | "NO_CACHE"): { name: string; value: string } | undefined {
  const set = [`MDFIX_${name}`, `PANACHE_${name}`].find((full) => process.env[full]);
  return set === undefined ? undefined : { name: set, value: process.env[set]! };
}

/** Whether a variable turns the cache off. */
export function isCacheOffByEnvironment(): boolean {
  return !/^(?:0|false|no|off)$/i.test(variable("NO_CACHE")?.value ?? "0");
}

/** The number of jobs that `--jobs` or a variable asks for. Nothing, as for 0, leaves the choice to the run. */
export function jobsWanted(flag: string | undefined): number | undefined {
  const given = flag === undefined ? variable("JOBS") : { name: "--jobs", value: flag };
  if (!given) return undefined;
  if (/^\d{1,3}$/.test(given.value)) return Number(given.value) || undefined;
  throw new InputError(`${given.name} must be a whole number from 0 to 999, not "${given.value}"`);
}
