import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { SettingsResolver } from "../config/resolver";
import { variable } from "./environment";

const DEFAULT_NAME = ".mdfix-cache";
const GITIGNORE = "# The cache of mdfix.\n*\n";
const SHARD_OR_ITS_DRAFT = /^[0-9a-f]{32}\.json(?:\.mdfix-[\w-]+)?$/;

/** The cache of a run from the working directory. */
export function cacheFolderOf(flag: string | undefined, resolver: SettingsResolver): string {
  const { settings, home } = resolver.scopeOf(process.cwd());
  return resolve(flag ?? variable("CACHE_DIR")?.value ?? settings["cache-dir"] ?? join(home, DEFAULT_NAME));
}

/** Makes the folder, hidden from git unless it already holds something else. */
export function createCacheFolder(folder: string): void {
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length === 0) writeFileSync(join(folder, ".gitignore"), GITIGNORE, { flag: "wx" });
}

/** The caches that runs from the folders below this one have left. No link is followed. */
export function cacheFoldersBelow(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory() || entry.name === ".git" || entry.name === "node_modules") return [];
      return entry.name === DEFAULT_NAME ? join(folder, entry.name) : cacheFoldersBelow(join(folder, entry.name));
    });
  } catch {
    // We cannot have written to a folder that we may not read.
    return [];
  }
}

/** Only what we wrote, since `cache-dir` may name any folder. */
function filesOfCache(folder: string): string[] {
  const isOurs = (name: string): boolean =>
    SHARD_OR_ITS_DRAFT.test(name) || (name === ".gitignore" && readFileSync(join(folder, name), "utf8") === GITIGNORE);
  return (existsSync(folder) ? readdirSync(folder) : []).filter(isOurs).map((name) => join(folder, name));
}

/** The count and the size of the files that `deleteCache` would delete. */
export function measureCache(folder: string): { files: number; bytes: number } {
  const files = filesOfCache(folder);
  return { files: files.length, bytes: files.reduce((sum, file) => sum + statSync(file).size, 0) };
}

/** Deletes our files, and the folder if it holds no others. Returns whether there was a cache. */
export function deleteCache(folder: string): boolean {
  const files = filesOfCache(folder);
  for (const file of files) rmSync(file);
  if (files.length > 0 && readdirSync(folder).length === 0) rmdirSync(folder);
  return files.length > 0;
}
