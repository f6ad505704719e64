import { withGlobalFlags } from "../arguments/global-flags";
import { FILE_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { SettingsResolver } from "../config/resolver";
import { describeError, InputError } from "../errors";
import { displayPath } from "../files/paths";
import { cacheFolderOf, cacheFoldersBelow, deleteCache, measureCache } from "../run/cache-folder";
import { countOf } from "../terminal/reporter";
import { defineCommand } from "./command";

const { config, isolated, option, "cache-dir": cacheDir } = FILE_FLAGS;

/** `mdfix clean`. */
export const command = defineCommand({
  usage: "clean [FLAGS]",
  about: "Deletes the cache that a run from this folder uses.",
  flags: withGlobalFlags({
    all: { help: "Also delete the caches of the project's other folders" },
    "dry-run": { help: "Delete nothing; print each cache's folder, files and size" },
    config,
    isolated,
    option,
    "cache-dir": cacheDir,
  }),
  run({ flags, operands, reporter, isVerbose }) {
    if (operands.length > 0) throw new InputError("clean takes no path; name a cache with --cache-dir");
    const resolver = new SettingsResolver(settingsRequest(flags), (message) => reporter.warn(message));
    const own = cacheFolderOf(flags["cache-dir"], resolver);
    const others = flags.all ? cacheFoldersBelow(resolver.scopeOf(process.cwd()).home) : [];
    for (const folder of new Set([own, ...others])) {
      const name = displayPath(folder);
      try {
        const { files, bytes } = measureCache(folder);
        const size = ` (${countOf(files, "file")}, ${countOf(bytes, "byte")})`;
        if (files === 0) reporter.summary(`No cache in ${name}`);
        else if (flags["dry-run"]) reporter.result(`Would delete the cache in ${name}${size}\n`);
        else if (deleteCache(folder)) reporter.summary(`Deleted the cache in ${name}${isVerbose ? size : ""}`);
      } catch (error) {
        reporter.fail(`${name}: ${describeError(error)}`);
      }
    }
    return 0;
  },
});
