// All that differs on Windows. Each function takes the platform as a last argument, so that any system can test it.
import { renameSync } from "node:fs";
import path, { type PlatformPath } from "node:path";
import { systemErrorCode } from "./errors";

const isWindows = ({ sep }: PlatformPath): boolean => sep === "\\";

/** Windows ignores letter case in paths, and programs disagree about that of the drive. */
function startsWithPath(whole: string, start: string, platform: PlatformPath): boolean {
  if (whole.startsWith(start)) return true;
  return isWindows(platform) && whole.slice(0, start.length).toLowerCase() === start.toLowerCase();
}

/** The part of an absolute path below a folder, with forward slashes, or `undefined` if it lies elsewhere. */
export function pathWithin(folder: string, file: string, platform: PlatformPath = path): string | undefined {
  const prefix = folder.endsWith(platform.sep) ? folder : folder + platform.sep;
  return startsWithPath(file, prefix, platform) ? withSlashes(file.slice(prefix.length), platform) : undefined;
}

/** A path or a glob with `/` between its names. On Windows a backslash is that, and never an escape. */
export function withSlashes(text: string, platform: PlatformPath = path): string {
  return isWindows(platform) ? text.replaceAll("\\", "/") : text;
}

/** The names of the files that a command may stand for. On Windows, npm's `eslint` is `eslint.cmd`. */
export function programFileNames(command: string, env = process.env, platform: PlatformPath = path): string[] {
  if (!isWindows(platform)) return [command];
  const extensions = (env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";").filter(Boolean);
  if (extensions.includes(platform.extname(command).toLowerCase())) return [command];
  return extensions.map((extension) => command + extension);
}

/** The folders of the `PATH`. Windows allows quotes around each. */
export function searchPathOf(env = process.env, platform: PlatformPath = path): string[] {
  const folders = (env.PATH ?? "").split(platform.delimiter).filter(Boolean);
  return isWindows(platform) ? folders.map((folder) => folder.replace(/^"(.*)"$/, "$1")) : folders;
}

/** An environment with another `PATH`. Windows spells it `Path`, and a child given both may read either. */
export function withSearchPath(folders: string[], env = process.env, platform: PlatformPath = path): NodeJS.ProcessEnv {
  const others = Object.entries(env).filter(([name]) => !isWindows(platform) || name.toUpperCase() !== "PATH");
  return { ...Object.fromEntries(others), PATH: folders.join(platform.delimiter) };
}

/** The command that ends a process with all that it started, where there are no process groups to send a signal to. */
export function treeKiller(env = process.env, platform: PlatformPath = path): [string, ...string[]] | undefined {
  if (!isWindows(platform)) return undefined;
  return [platform.join(env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe"), "/T", "/F", "/PID"];
}

/** The Windows console reads raw bytes in its own code page, so it must be given text. */
export function writesTextToConsole(platform: PlatformPath = path): boolean {
  return isWindows(platform);
}

/** Blocks this thread. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** About two seconds in all. */
const RENAME_PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640, 800];
const HELD_OPEN = ["EPERM", "EACCES", "EBUSY"];

/** Renames a file over another. On Windows that fails for as long as a virus scanner or an indexer holds either. */
export function renameOver(
  from: string,
  to: string | Buffer,
  beforeRetry: () => void = () => {},
  { rename = renameSync, pause = sleep, platform = path } = {},
): void {
  for (const milliseconds of isWindows(platform) ? RENAME_PAUSES_MS : []) {
    try {
      return rename(from, to);
    } catch (error) {
      if (!HELD_OPEN.includes(systemErrorCode(error) ?? "")) throw error;
    }
    pause(milliseconds);
    beforeRetry();
  }
  rename(from, to);
}
