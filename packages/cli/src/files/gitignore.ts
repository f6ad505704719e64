import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileGitignore, type GitignoreRules } from "./gitignore-rules";
import { pathWithin } from "./paths";

interface Layer {
  folder: string;
  rules: GitignoreRules;
}

/** The ignore files that hold in one folder, innermost first. */
export type Gitignores = readonly Layer[];

function readLayer(folder: string, name: string): Layer[] {
  try {
    const text = readFileSync(join(folder, name), "utf8");
    return [{ folder, rules: compileGitignore(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n")) }];
  } catch {
    // Like git, go on without a file that cannot be read.
    return [];
  }
}

/** Whether git ignores an entry of the folder that `gitignores` belongs to. */
export function isGitignored(gitignores: Gitignores, path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of gitignores) {
    const { ignored, unignored } = rules.test(pathWithin(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The ignore files of a folder, given those of its parent. `has` says whether the folder has an entry of some name. */
export function enterFolder(outer: Gitignores, folder: string, has: (name: string) => boolean): Gitignores {
  const own = has(".gitignore") ? readLayer(folder, ".gitignore") : [];
  if (has(".git")) return [...own, ...readLayer(folder, ".git/info/exclude")];
  // We are in this folder because it was named, or a nearer file took it back. Its contents must not inherit the ban.
  const inherited = outer.map((layer) => {
    const relative = `${pathWithin(layer.folder, folder)}/`;
    if (!layer.rules.ignores(relative)) return layer;
    return { ...layer, rules: compileGitignore(`!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`, layer.rules) };
  });
  return [...own, ...inherited];
}

/** The folders above a path, outermost first, from the root of its repository or else from `fallbackTop`. */
export function foldersAbove(path: string, fallbackTop: string): string[] {
  const folders: string[] = [];
  for (let child = path; dirname(child) !== child; child = dirname(child)) {
    folders.unshift(dirname(child));
    if (existsSync(join(dirname(child), ".git"))) return folders;
  }
  return folders.includes(fallbackTop) ? folders.slice(folders.indexOf(fallbackTop)) : [];
}
