import type { ServerHost } from "@mdfix/lsp";
import { Sites } from "@mdfix/sites";
import { dirname, resolve } from "node:path";
import type { SettingsRequest, SettingsResolver } from "../config/resolver";
import { settingsFileSearch, userSettingsFile } from "../config/settings-files";
import { isInputError } from "../errors";
import { createDiskHost, toHostPath } from "../files/disk-host";

type SettingsOrigin = ReturnType<NonNullable<ServerHost["explainSettings"]>>;

function settingsFileOf(path: string, { config, isolated }: SettingsRequest): string | undefined {
  if (config !== undefined) return resolve(config);
  if (isolated) return undefined;
  return settingsFileSearch(undefined)(dirname(path))?.file ?? userSettingsFile();
}

/** What `mdfix config` says of a file's flavor and site, and the settings file that is in force. */
export function explainSettings(path: string, resolver: SettingsResolver, request: SettingsRequest): SettingsOrigin {
  const settingsFile = settingsFileOf(path, request);
  const file = settingsFile && toHostPath(settingsFile);
  const found = new Sites(createDiskHost()).siteOf(toHostPath(path));
  const site = found && { name: found.generator, file: found.foundBy };
  try {
    return { file, site, reason: resolver.flavorOf(path).reason };
  } catch (error) {
    // Broken settings are the ones that the user most wants to open.
    if (isInputError(error)) return { file, site };
    throw error;
  }
}
