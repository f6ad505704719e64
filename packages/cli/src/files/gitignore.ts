import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ignoreSettingsOf } from "./git-config";
import { compileGitignore, type GitignoreRules } from "./gitignore-rules";
import { pathWithin } from "./paths";
import { onDisk } from "./raw-names";

interface Layer {
  folder: string;
  rules: GitignoreRules;
}

/** The ignore files that hold in one folder. */
export interface Gitignores {
  /** Innermost first. */
  layers: readonly Layer[];
  ignoresCase: boolean;
  /** Where the work tree starts, if the folder lies in one. */
  repository?: string;
}

/** What holds outside any repository. */
export const NO_GITIGNORES: Gitignores = { layers: [], ignoresCase: false };

/**
 * Git matches bytes, so that `?` is half of an `é`, and folds the case of ASCII only. A private character, which has no
 * case, stands for each other byte.
 */
function bytesAsText(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xe000 + byte.charCodeAt(0)));
}

const BYTE_ORDER_MARK = /^\ue0ef\ue0bb\ue0bf/;

function bytesWithin(folder: string, path: string): string {
  const relative = pathWithin(folder, path)!;
  return /[\u0080-\uffff]/.test(relative) ? bytesAsText(Buffer.from(onDisk(relative))) : relative;
}

function readLayer(folder: string, file: string, ignoresCase: boolean): Layer[] {
  try {
    const text = bytesAsText(readFileSync(file)).replace(BYTE_ORDER_MARK, "").replace(/\r\n?/g, "\n");
    // The file that `git init` writes has only comments, and needs no library.
    if (!/^[^#\n]/m.test(text)) return [];
    return [{ folder, rules: compileGitignore(text, ignoresCase) }];
  } catch {
    // Like git, go on without a file that cannot be read.
    return [];
  }
}

/** Whether git ignores an entry of the folder that `gitignores` belongs to. */
export function isGitignored(gitignores: Gitignores, path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of gitignores.layers) {
    const { ignored, unignored } = rules.test(bytesWithin(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The ignore files of a folder, given those of its parent. `has` says whether the folder has an entry of some name. */
export function enterFolder(outer: Gitignores, folder: string, has: (name: string) => boolean): Gitignores {
  const settings = has(".git") ? ignoreSettingsOf(folder) : undefined;
  const { ignoresCase } = settings ?? outer;
  const own = has(".gitignore") ? readLayer(folder, join(folder, ".gitignore"), ignoresCase) : [];
  if (settings) {
    const layers = [...own, ...settings.files.flatMap((file) => readLayer(folder, file, ignoresCase))];
    return { layers, ignoresCase, repository: folder };
  }
  // We are in this folder because it was named, or a nearer file took it back. Its contents must not inherit the ban.
  const inherited = outer.layers.map((layer) => {
    const relative = `${bytesWithin(layer.folder, folder)}/`;
    if (!layer.rules.ignores(relative)) return layer;
    return {
      ...layer,
      rules: compileGitignore(`!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`, ignoresCase, layer.rules),
    };
  });
  return { ...outer, layers: [...own, ...inherited] };
}

/** The folders above a path, outermost first, from the root of its repository or else from `fallbackTop`. */
export function foldersAbove(path: string, fallbackTop: string): string[] {
  const folders: string[] = [];
  for (let child = path; dirname(child) !== child; child = dirname(child)) {
    folders.unshift(dirname(child));
    if (existsSync(join(dirname(child), ".git"))) return folders;
  }
  // Each is the top or lies below it, however the drive is spelt.
  return folders.filter((folder) => pathWithin(fallbackTop, join(folder, "_")) !== undefined);
}
