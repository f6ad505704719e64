import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { SettingsResolver } from "../config/resolver";

const GITIGNORE = "# The cache of mdfix.\n*\n";
const SHARD_OR_ITS_DRAFT = /^[0-9a-f]{32}\.json(?:\.mdfix-[\w-]+)?$/;

/** The cache of a run from the working directory. */
export function cacheFolderOf(flag: string | undefined, resolver: SettingsResolver): string {
  const { settings, root } = resolver.scopeOf(process.cwd());
  return resolve(flag ?? settings["cache-dir"] ?? join(root, ".mdfix-cache"));
}

/** Makes the folder, hidden from git unless it already holds something else. */
export function createCacheFolder(folder: string): void {
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length === 0) writeFileSync(join(folder, ".gitignore"), GITIGNORE, { flag: "wx" });
}

/** Deletes only what we wrote, since `cache-dir` may name any folder. Returns whether there was a cache. */
export function deleteCache(folder: string): boolean {
  if (!existsSync(folder)) return false;
  const names = readdirSync(folder);
  const isOurs = (name: string): boolean =>
    SHARD_OR_ITS_DRAFT.test(name) || (name === ".gitignore" && readFileSync(join(folder, name), "utf8") === GITIGNORE);
  const ours = names.filter(isOurs);
  for (const name of ours) rmSync(join(folder, name));
  if (ours.length > 0 && ours.length === names.length) rmdirSync(folder);
  return ours.length > 0;
}
