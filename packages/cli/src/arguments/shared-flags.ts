import { REPAIR_NAMES, REPAIRS, type Repair } from "../config/repairs";
import type { SettingsRequest } from "../config/resolver";
import { InputError } from "../errors";
import type { Flag, Flags, FlagValues } from "./parse";

/** Flags that choose and change the settings. */
export const SETTINGS_FLAGS = {
  config: { value: "FILE", help: "Use this settings file" },
  isolated: { help: "Use no settings file" },
  option: { short: "o", value: "KEY=VALUE", repeats: true, help: "Set any setting, e.g. -o format.bullet=+" },
  flavor: { value: "NAME", help: "Read every file in this dialect of Markdown" },
  encoding: { value: "NAME", help: "Read and write this encoding, e.g. windows-1252" },
} as const satisfies Flags;

/** Flags of a command that runs a task over files. */
export const FILE_FLAGS = {
  ...SETTINGS_FLAGS,
  "stdin-filename": { value: "PATH", help: "Treat standard input as this file" },
  "force-exclude": { help: "Skip excluded paths even when they are named" },
  "no-external": { help: "Run no program that the settings name" },
  jobs: { short: "j", value: "N", help: "Use N threads, or run N external tools at once; 0 chooses" },
  "cache-dir": { value: "FOLDER", help: "Keep the cache here" },
  "no-cache": { help: "Neither read nor write the cache" },
} as const satisfies Flags;

/** A switch for each repair. */
export const REPAIR_FLAGS = Object.fromEntries(REPAIR_NAMES.map((name) => [name, { help: REPAIRS[name] }])) as Record<
  Repair,
  Pick<Flag, "help">
>;

/** What was given for `FILE_FLAGS`. */
export type FileFlagValues = FlagValues<typeof FILE_FLAGS>;

/** Reads the flags that bear on settings. `shorthands` holds the values of flags named after a setting. */
export function settingsRequest(
  flags: FileFlagValues & FlagValues<typeof REPAIR_FLAGS>,
  shorthands: Record<string, string | undefined> = {},
): SettingsRequest {
  const { config, isolated, flavor, option = [], encoding } = flags;
  if (config !== undefined && isolated) throw new InputError("--config and --isolated exclude each other");
  const named = Object.entries({ ...shorthands, encoding }).filter(([, value]) => value !== undefined);
  const overrides = [
    ...option.map((assignment) => ({ flag: "-o", assignment })),
    ...named.map(([key, value]) => ({ flag: `--${key}`, assignment: `${key}=${value}` })),
  ];
  const repairs = REPAIR_NAMES.filter((name) => flags[name]);
  return { config, isolated, flavor, overrides, repairs, noExternal: flags["no-external"] };
}
