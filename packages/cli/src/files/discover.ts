import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Scope, SettingsResolver } from "../config/resolver";
import { describeError, systemErrorCode } from "../errors";
import { enterFolder, foldersAbove, isGitignored, type Gitignores } from "./gitignore";
import { pathWithin } from "./paths";
import { parseGlob } from "./patterns";
import { compileSelection, isMarkdownName, leavesExtensionOpen, type Selection } from "./selection";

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

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1);

/** Turns files, folders and globs into files. */
export class Discovery {
  private readonly selections = new Map<Scope, Selection>();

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

  /** Whether a search from the project's root would skip this absolute path, or a folder above it. */
  isExcluded(path: string, isFolder: boolean): boolean {
    const folders = this.foldersAbove(path);
    let gitignores: Gitignores = [];
    return (folders.length > 0 ? folders : [dirname(path)]).some((folder, index) => {
      const entry = folders[index + 1] ?? path;
      const entryIsFolder = entry !== path || isFolder;
      gitignores = enterFolderUnlisted(gitignores, folder);
      return this.selectionIn(folder).excludes(entry, entryIsFolder) || isGitignored(gitignores, entry, entryIsFolder);
    });
  }

  private expand(argument: string, found: string[]): void {
    const path = resolve(argument);
    let isFolder: boolean;
    try {
      isFolder = statSync(path).isDirectory();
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
      const gitignores = enterFolder(outer, folder, (name) => entries.some((entry) => entry.name === name));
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
    visit(top, existsSync(join(top, ".git")) ? [] : this.foldersAbove(top).reduce(enterFolderUnlisted, []), depth);
  }

  private list(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort(byName);
    } catch (error) {
      this.options.onProblem("error", folder, "unreadable", describeError(error));
      return [];
    }
  }

  private foldersAbove(path: string): string[] {
    return foldersAbove(path, this.resolver.scopeOf(process.cwd()).root);
  }

  private selectionIn(folder: string): Selection {
    const scope = this.resolver.scopeOf(folder);
    if (!this.selections.has(scope)) this.selections.set(scope, compileSelection(scope));
    return this.selections.get(scope)!;
  }
}

function enterFolderUnlisted(outer: Gitignores, folder: string): Gitignores {
  return enterFolder(outer, folder, (name) => existsSync(join(folder, name)));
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
