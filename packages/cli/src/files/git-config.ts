// Reads the two keys of git's settings that decide what it ignores. Starting git would cost more than a small run does.
import { readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { withSlashes } from "../platform";
import { matchesGitGlob } from "./gitignore-rules";

/** What a repository's settings, and the user's, say about ignoring. */
export interface IgnoreSettings {
  ignoresCase: boolean;
  /** The files of patterns that hold in all of the repository, the strongest first. */
  files: string[];
}

/** Git's own limit, which also ends a cycle. */
const MAX_INCLUDE_DEPTH = 10;
/** A section's head, or a key with its value. */
const ENTRY =
  /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][\w-]*)[ \t]*(?:=((?:"(?:[^"\\\n]|\\[^])*"|\\[^]|[^\n#;])*))?|[#;].*/gi;
const ESCAPES: Record<string, string> = { "\n": "", n: "\n", t: "\t" };

function readText(path: string): string {
  try {
    return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  } catch {
    return "";
  }
}

const home = (): string => process.env.HOME || homedir();
const withHome = (path: string): string => path.replace(/^~(?=\/|$)/, () => withSlashes(home()));
const unquote = (value: string): string =>
  value.trim().replace(/\\([^])|"/g, (_, escaped?: string) => (escaped ? (ESCAPES[escaped] ?? escaped) : ""));

/** The condition of an `[includeIf]`. One about remotes is taken not to hold. */
function holds(condition: string, file: string, gitFolder: string): boolean {
  const [, kind, written = ""] = /^(gitdir|gitdir\/i|onbranch):(.*)/.exec(condition) ?? [];
  const pattern = written.replace(/\/$/, "/**");
  if (kind === "onbranch") {
    const branch = /^ref: refs\/heads\/(.*)/.exec(readText(join(gitFolder, "HEAD")))?.[1];
    return branch !== undefined && matchesGitGlob(pattern, branch, false);
  }
  if (kind === undefined) return false;
  const expanded = withHome(pattern).replace(/^\.(?=\/)/, () => withSlashes(dirname(file)));
  const glob = /^(?:\w:)?\//.test(expanded) ? expanded : `**/${expanded}`;
  return [gitFolder, realpathSync(gitFolder)].some((path) =>
    matchesGitGlob(glob, withSlashes(path), kind !== "gitdir"),
  );
}

/** Adds the keys of `[core]` in a file and those that it includes. */
function readCore(file: string, gitFolder: string, core: Map<string, string>, depth = 0): void {
  let [section, subsection]: (string | undefined)[] = [];
  for (const [, head, quoted, name, value = "true"] of readText(file).matchAll(ENTRY)) {
    if (head) [section, subsection] = [head.toLowerCase(), quoted?.replace(/\\(.)/g, "$1")];
    const key = name?.toLowerCase();
    if (key && section === "core" && subsection === undefined) core.set(key, unquote(value));
    if (key !== "path" || depth >= MAX_INCLUDE_DEPTH) continue;
    if (section === "include" || (section === "includeif" && holds(subsection ?? "", file, gitFolder))) {
      readCore(resolve(dirname(file), withHome(unquote(value))), gitFolder, core, depth + 1);
    }
  }
}

/** Where git keeps the state of a work tree. In a linked worktree or a submodule, `.git` is a file that says so. */
export function gitFolderOf(top: string): string | undefined {
  const folder = resolve(top, /^gitdir: (.*)/.exec(readText(join(top, ".git")))?.[1] ?? ".git");
  return readText(join(folder, "HEAD")) === "" ? undefined : folder;
}

const isTrue = (value = ""): boolean => /^(?:true|yes|on|0*[1-9]\d*)$/i.test(value);

/** The settings of the work tree that starts at `top`. */
export function ignoreSettingsOf(top: string): IgnoreSettings {
  const gitFolder = gitFolderOf(top);
  if (gitFolder === undefined) return { ignoresCase: false, files: [join(top, ".git", "info", "exclude")] };
  const common = resolve(gitFolder, readText(join(gitFolder, "commondir")).trim());
  const { XDG_CONFIG_HOME, GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM = "/etc/gitconfig", GIT_CONFIG_NOSYSTEM } = process.env;
  const users = join(XDG_CONFIG_HOME || join(home(), ".config"), "git");
  const core = new Map<string, string>();
  for (const file of [
    ...(isTrue(GIT_CONFIG_NOSYSTEM) ? [] : [GIT_CONFIG_SYSTEM]),
    ...(GIT_CONFIG_GLOBAL === undefined ? [join(users, "config"), join(home(), ".gitconfig")] : [GIT_CONFIG_GLOBAL]),
    join(common, "config"),
    join(gitFolder, "config.worktree"),
  ]) {
    readCore(file, gitFolder, core);
  }
  const global = resolve(top, withHome(core.get("excludesfile") ?? join(users, "ignore")));
  return { ignoresCase: isTrue(core.get("ignorecase")), files: [join(common, "info", "exclude"), global] };
}
