import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Scope, SettingsResolver } from "../config/resolver";
import { describeError, systemErrorCode } from "../errors";
import { gitFolderOf } from "./git-config";
import { enterFolder, foldersAbove, isGitignored, NO_GITIGNORES, type Gitignores } from "./gitignore";
import { pathWithin } from "./paths";
import { parseGlob } from "./patterns";
import { type Entry, hasRawBytes, listFolder, onDisk, withLostBytes } from "./raw-names";
import { compileSelection, isMarkdownName, leavesExtensionOpen, type Selection } from "./selection";
import { trackedFiles } from "./tracked";

/** How to treat the paths of the command line. */
interface DiscoveryOptions {
  /** Apply `exclude` and `.gitignore` to named paths too. */
  forceExclude: boolean;
  /** Take a named file even if it is not Markdown by its name or by `include`. */
  anyExtension: boolean;
  onProblem: (severity: "error" | "warning", path: string, code: string, message: string) => void;
}

/** Decides about a file that no rule excludes, given whether `include` takes it. */
type FileFilter = (path: string, isIncluded: boolean) => boolean;

const byName = (a: Entry, b: Entry): number => (a.name < b.name ? -1 : 1);

/** Turns files, folders and globs into files. */
export class Discovery {
  private readonly selections = new Map<Scope, Selection>();
  private readonly gitignores = new Map<string, Gitignores>();
  private readonly isTracked = trackedFiles();

  constructor(
    private readonly resolver: SettingsResolver,
    private readonly options: DiscoveryOptions,
  ) {}

  /** Absolute paths, each file once: in the order of the arguments, and in a folder by name, files first. */
  find(paths: readonly string[]): string[] {
    const found: string[] = [];
    for (const argument of paths) this.expand(argument, found);
    return paths.length > 1 ? withoutAliases(found) : found;
  }

  /** Whether a search from the project's root would skip this absolute path, or a folder above it. Git ignores no file that it tracks. */
  isExcluded(path: string, isFolder: boolean): boolean {
    const folders = this.foldersAbove(path);
    let gitignores = NO_GITIGNORES;
    let isIgnored = false;
    for (const [index, folder] of (folders.length > 0 ? folders : [dirname(path)]).entries()) {
      const entry = folders[index + 1] ?? path;
      const entryIsFolder = entry !== path || isFolder;
      if (this.selectionIn(folder).excludes(entry, entryIsFolder)) return true;
      gitignores = this.gitignoresIn(folder, gitignores);
      isIgnored ||= isGitignored(gitignores, entry, entryIsFolder);
    }
    const { repository } = gitignores;
    return isIgnored && (isFolder || repository === undefined || !this.isTracked(repository, path));
  }

  private expand(argument: string, found: string[]): void {
    let path = resolve(argument);
    let isFolder: boolean;
    try {
      path = withLostBytes(path);
      isFolder = statSync(onDisk(path)).isDirectory();
    } catch (error) {
      if (systemErrorCode(error) === "ENOENT" && this.expandGlob(argument, found)) return;
      return this.options.onProblem("error", path, "unreadable", describeError(error));
    }
    if (this.options.forceExclude && this.isExcluded(path, isFolder)) return;
    if (isFolder) return this.search(path, (_, isIncluded) => isIncluded, Infinity, found);
    if (this.options.anyExtension || isMarkdownName(path) || this.selectionIn(dirname(path)).includes(path)) {
      found.push(path);
    } else {
      // `mdfix format *` must not reflow the source code beside the documents.
      const message = "skipped, as its name is not that of a Markdown file; add it to extend-include, or give --flavor";
      this.options.onProblem("warning", path, "not-markdown", message);
    }
  }

  /** Returns false if the argument is no glob. */
  private expandGlob(argument: string, found: string[]): boolean {
    const glob = parseGlob(argument);
    if (!glob) return false;
    const base = resolve(glob.base);
    if (this.options.forceExclude && this.isExcluded(base, true)) return true;
    const namesItsFiles = !leavesExtensionOpen(argument);
    const wants: FileFilter = (path, isIncluded) =>
      (isIncluded || namesItsFiles) && glob.matches(pathWithin(base, path)!);
    const countBefore = found.length;
    if (existsSync(base)) this.search(base, wants, glob.depth, found);
    if (found.length === countBefore) this.options.onProblem("error", argument, "no-match", "no file matches");
    return true;
  }

  private search(top: string, wants: FileFilter, depth: number, found: string[]): void {
    const visit = (folder: string, outer: Gitignores, levelsLeft: number): void => {
      const entries = this.list(folder);
      const has = (name: string): boolean => entries.some((entry) => entry.name === name);
      // A submodule, or any other repository inside this one, has other owners.
      if (outer.repository !== undefined && has(".git") && gitFolderOf(folder) !== undefined) return;
      const gitignores = enterFolder(outer, folder, has);
      const { includes, excludes } = this.selectionIn(folder);
      const prefix = folder.endsWith(sep) ? folder : folder + sep;
      const subfolders: string[] = [];
      // A symbolic link is neither a file nor a folder here, so the search cannot loop or leave the tree.
      for (const entry of entries) {
        const path = prefix + entry.name;
        const isFolder = entry.isDirectory();
        const isWanted = isFolder
          ? levelsLeft > 0 && entry.name !== ".git"
          : entry.isFile() && wants(path, includes(path));
        if (!isWanted || excludes(path, isFolder) || isGitignored(gitignores, path, isFolder)) continue;
        (isFolder ? subfolders : found).push(path);
      }
      for (const subfolder of subfolders) visit(subfolder, gitignores, levelsLeft - 1);
    };
    const above = existsSync(join(top, ".git")) ? [] : this.foldersAbove(top);
    visit(
      top,
      above.reduce((outer, folder) => this.gitignoresIn(folder, outer), NO_GITIGNORES),
      depth,
    );
  }

  private list(folder: string): Entry[] {
    if (hasRawBytes(folder)) {
      // Its settings files could not be found.
      this.options.onProblem("warning", folder, "unreadable", "skipped, as the folder's name is not valid UTF-8");
      return [];
    }
    try {
      return listFolder(folder).sort(byName);
    } catch (error) {
      this.options.onProblem("error", folder, "unreadable", describeError(error));
      return [];
    }
  }

  private foldersAbove(path: string): string[] {
    return foldersAbove(path, this.resolver.scopeOf(process.cwd()).root);
  }

  /** A hook names thousands of files, and each would read the same ignore files again. */
  private gitignoresIn(folder: string, outer: Gitignores): Gitignores {
    const has = (name: string): boolean => existsSync(join(folder, name));
    if (!this.gitignores.has(folder)) this.gitignores.set(folder, enterFolder(outer, folder, has));
    return this.gitignores.get(folder)!;
  }

  private selectionIn(folder: string): Selection {
    const scope = this.resolver.scopeOf(folder);
    if (!this.selections.has(scope)) this.selections.set(scope, compileSelection(scope));
    return this.selections.get(scope)!;
  }
}

/** Drops a second path to the same file, which overlapping arguments and named links can give. */
function withoutAliases(paths: string[]): string[] {
  const seen = new Set<string>();
  return paths.filter((path) => {
    let real = path;
    try {
      real = realpathSync.native(path);
    } catch {
      // Reading the file will report it.
    }
    return !seen.has(real) && seen.add(real);
  });
}
