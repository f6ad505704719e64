// What @mdfix/prettier-plugin shares with the command. It needs Node, and may change in any release.
import type { Flavor } from "@mdfix/core";
import { dirname, resolve } from "node:path";
import type { FormatOptions } from "./config/format-options";
import { SettingsResolver } from "./config/resolver";
import { isInputError } from "./errors";
import { isExcludedBySettings } from "./files/is-excluded";

/** The options that `mdfix format` has for a file, or nothing if the settings exclude it. Throws for wrong settings. */
export function formatOptionsOf(path: string, flavor: Flavor | undefined): FormatOptions | undefined {
  const absolute = resolve(path);
  try {
    const resolver = new SettingsResolver({ flavor, noExternal: true }, () => {});
    if (isExcludedBySettings(absolute, resolver.scopeOf(dirname(absolute)))) return undefined;
    return resolver.settingsOf(absolute).options;
  } catch (error) {
    // Prettier prints the stack of an error that it does not know.
    if (isInputError(error)) error.stack = error.message;
    throw error;
  }
}
