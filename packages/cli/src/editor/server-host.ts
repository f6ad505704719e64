import type { ServerHost } from "@mdfix/lsp";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type SettingsRequest, SettingsResolver } from "../config/resolver";
import { describeError, isInputError } from "../errors";
import { createToolPool } from "../external/tool-pool";
import { Discovery } from "../files/discover";
import { createDiskHost, toHostPath } from "../files/disk-host";
import { documentSettings } from "./document-settings";
import { explainSettings } from "./settings-origin";
import { findSettingsProblems } from "./settings-problems";

function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch (error) {
    return describeError(error);
  }
}

function findDocuments(folder: string, resolver: SettingsResolver): string[] {
  const discovery = new Discovery(resolver, { forceExclude: false, anyExtension: false, onProblem: () => {} });
  return discovery.find([folder]).map(toHostPath);
}

/** Gives the language server the disk, and the settings, formatter and linter of the other commands. */
export function createServerHost(request: SettingsRequest): ServerHost {
  const pool = createToolPool(availableParallelism());
  let latest = new SettingsResolver(request, () => {});
  return {
    ...createDiskHost((path) => latest.settingsOf(path)),
    workingFolder: toHostPath(process.cwd()),
    stampOf,
    findDocuments(folder) {
      try {
        return findDocuments(folder, latest);
      } catch (error) {
        if (!isInputError(error)) throw error;
        // A broken settings file somewhere below must not hide documents from a rename.
        return findDocuments(folder, new SettingsResolver({ isolated: true }, () => {}));
      }
    },
    findSettingsProblems: (paths) => findSettingsProblems(paths, request),
    explainSettings: (path) => explainSettings(resolve(path), latest, request),
    loadSettings({ externalTools, log }) {
      const resolver = new SettingsResolver({ ...request, noExternal: request.noExternal || !externalTools }, log);
      latest = resolver;
      return (path) => documentSettings(resolve(path), resolver, pool);
    },
  };
}
