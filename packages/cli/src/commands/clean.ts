import { FILE_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { SettingsResolver } from "../config/resolver";
import { describeError, InputError } from "../errors";
import { displayPath } from "../files/paths";
import { cacheFolderOf, deleteCache } from "../run/cache-folder";
import { defineCommand } from "./command";

const { config, isolated, option, "cache-dir": cacheDir } = FILE_FLAGS;

/** `mdfix clean`. */
export const command = defineCommand({
  usage: "clean [FLAGS]",
  about: "Deletes the cache that a run from this folder uses.",
  flags: { config, isolated, option, "cache-dir": cacheDir },
  run({ flags, operands, reporter }) {
    if (operands.length > 0) throw new InputError("clean takes no path; name a cache with --cache-dir");
    const resolver = new SettingsResolver(settingsRequest(flags), (message) => reporter.warn(message));
    const folder = cacheFolderOf(flags["cache-dir"], resolver);
    try {
      reporter.summary(`${deleteCache(folder) ? "Deleted the cache in" : "No cache in"} ${displayPath(folder)}`);
    } catch (error) {
      throw new InputError(`${displayPath(folder)}: ${describeError(error)}`);
    }
    return 0;
  },
});
