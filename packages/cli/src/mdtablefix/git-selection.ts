import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, realpathSync } from "node:fs";
import { extname, join } from "node:path";
import { describeError, InputError, systemErrorCode } from "../errors";
import { git } from "../since/git";

const DEFAULT_EXTENSIONS = ["md", "mdc", "markdown"];
/** What git keeps in its folder while a merge, a revert, a cherry-pick or a rebase waits for the user. */
const SIGNS_OF_MERGE = ["MERGE_HEAD", "REVERT_HEAD", "CHERRY_PICK_HEAD", "rebase-merge", "rebase-apply"];

function gitHere(...args: string[]): Buffer {
  try {
    return git(".", args);
  } catch (error) {
    throw new InputError(`--git: ${describeError(error)}`);
  }
}

/** Reads the values of `--md-exts`, and gives the extensions in lower case with their dot. */
export function parseExtensions(lists: readonly string[] = DEFAULT_EXTENSIONS): string[] {
  return lists
    .flatMap((list) => list.split(","))
    .map((written) => {
      const name = written.trim().replace(/^\./, "");
      if (/^[^./\\]+$/.test(name)) return `.${name.toLowerCase()}`;
      throw new InputError(`--md-exts needs extensions such as md,markdown; "${written}" is none`);
    });
}

/** How to choose among the files that git knows. */
interface GitSelection {
  extensions: readonly string[];
  includesUntracked: boolean;
  onError: (name: string, message: string) => void;
}

/** The regular files below the working directory, as git names them, sorted by their bytes. */
export function selectByGit({ extensions, includesUntracked, onError }: GitSelection): string[] {
  const output = gitHere(
    "ls-files",
    "-z",
    "--cached",
    ...(includesUntracked ? ["--others", "--exclude-standard"] : []),
  );
  // In Latin-1 a character is a byte, which gives the order. A file in conflict is listed once for each side.
  const listed = [...new Set(output.toString("latin1").split("\0"))].sort();
  const folder = realpathSync(".");
  return listed.flatMap((raw) => {
    const bytes = Buffer.from(raw, "latin1");
    const name = bytes.toString();
    if (!extensions.includes(extname(name).toLowerCase())) return [];
    if (!isUtf8(bytes)) return (onError(name, "its name is not valid UTF-8"), []);
    try {
      // A folder on the way may have become a link too.
      return lstatSync(name).isFile() && realpathSync(name) === join(folder, name) ? name : [];
    } catch (error) {
      if (!["ENOENT", "ENOTDIR"].includes(systemErrorCode(error) ?? "")) onError(name, describeError(error));
      return [];
    }
  });
}

/** Whether the repository around the working directory is in the middle of an operation that can leave conflicts. */
export function isMerging(): boolean {
  const folder = gitHere("rev-parse", "--absolute-git-dir").toString().replace(/\n$/, "");
  return SIGNS_OF_MERGE.some((name) => existsSync(join(folder, name)));
}
