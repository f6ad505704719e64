// Paths in settings and front matter: `bibliography: refs.bib`, a book's chapters, a site's navigation.
import { parse } from "@mdfix/core";
import { extensionOf, folderOf, foldersUpFrom, isMarkdownPath, joinPath, stemOf } from "@mdfix/sites/internal";
import type { Edit } from "../diagnostic";
import { projectFilesOf } from "../metadata/project-files";
import { indexDocument } from "../symbols/index-document";
import { Scope } from "../workspace/scope";
import type { Workspace } from "../workspace/workspace";
import type { Draft } from "./draft";
import type { Moves } from "./moves";
import { relativePath } from "./spellings";
import { replaceValue, type Value, valuesIn } from "./values";

const SETTINGS_FILE =
  /^(?:_(?:quarto|metadata|bookdown|output|site|toc|variables)(?:[-.][\w-]+)?\.ya?ml|myst\.yml|\.pages|\.nav\.yml)$/;

/** Their values are for people to read, or are a page's own addresses. */
const HOLDS_NO_PATH =
  /^(?:title|subtitle|text|label|name|description|type|tags|categories|keywords|slug|url|permalink|aliases|redirect_from|output-file)$/;
/** Elsewhere a word that happens to be the name of a folder is a word. */
const HOLDS_FOLDER = /^(?:contents|auto|render|resources|rmd_subdir|docs_dir|custom_dir|src|srcDir|path)$/;
/** Jupyter Book leaves out the extension. */
const HOLDS_STEM = /^(?:file|root)$/;

/** Whether a value may name a file. */
export function mayBePath({ key, text }: Value): boolean {
  return !HOLDS_NO_PATH.test(key) && !/^[a-z][\w+.-]*:\/\/|\n/i.test(text);
}

/** The files that configure some documents or what moves, each with the root of its project. */
export function settingsFilesOf(
  documents: readonly string[],
  moved: readonly string[],
  scopes: readonly Scope[],
  workspace: Workspace,
): Map<string, string | undefined> {
  const folders = new Set([...new Set([...documents, ...moved].map(folderOf))].flatMap((it) => [...foldersUpFrom(it)]));
  const files = new Map<string, string | undefined>();
  const blank = indexDocument(parse("", { flavor: "quarto" }));
  // A page that might stand in each folder leads to the site and the project there.
  const standIns = Array.from(folders, (folder) => new Scope(blank, joinPath(folder, "index.md"), workspace));
  for (const scope of [...standIns, ...scopes]) {
    const { site } = scope.page!;
    const named = scope.index === blank ? workspace.matching(folderOf(scope.path!), SETTINGS_FILE) : [];
    for (const path of [...named, ...projectFilesOf(scope)]) if (!files.has(path)) files.set(path, site?.root);
    if (site && !isMarkdownPath(site.foundBy) && workspace.kindOf(site.foundBy) === "file")
      files.set(site.foundBy, site.root);
  }
  return files;
}

/** The file or folder that a value names from a folder, and the part of the value that does. */
function targetOf(
  { key, text }: Value,
  folder: string,
  workspace: Workspace,
): [target: string, part: string] | undefined {
  // Of a pattern, only the folders before the first wildcard are known.
  const part = text.includes("*")
    ? text.slice(0, text.lastIndexOf("/", text.indexOf("*")) + 1)
    : text.replace(/#.*/, "");
  if (/^[./]*$/.test(part)) return undefined;
  const path = joinPath(folder, `./${part}`);
  const kind = workspace.kindOf(path);
  if (kind === "file" ? extensionOf(path) !== "" : kind && (HOLDS_FOLDER.test(key) || part.includes("/")))
    return [path, part];
  const source = HOLDS_STEM.test(key) ? [".md", ".ipynb", ".rst"].find((it) => workspace.kindOf(path + it)) : undefined;
  return source === undefined ? undefined : [path + source, part];
}

/** The edit that keeps a value of the file at `path` on its target. It starts from that file, or from the project's `root`. */
function followPath(
  value: Value,
  path: string,
  root: string | undefined,
  moves: Moves,
  workspace: Workspace,
): Edit | undefined {
  const isRooted = value.text.startsWith("/");
  const bases = [
    ...(isRooted ? [] : [[folderOf(path), folderOf(moves.newPathOf(path))] as const]),
    ...(root === undefined ? [] : [[root, moves.newPathOf(root)] as const]),
  ];
  for (const [base, newBase] of bases) {
    const [target, part] = targetOf(value, base, workspace) ?? [];
    if (target === undefined || part === undefined) continue;
    const isStem = joinPath(base, `./${part}`) !== target;
    const moved = isStem ? stemOf(moves.newPathOf(target)) : moves.newPathOf(target);
    if (joinPath(newBase, `./${part}`) === moved) return undefined;
    const steps = relativePath(newBase, moved);
    const start = steps.startsWith("../") ? "" : /^(?:\.?\/)?/.exec(part)![0];
    return replaceValue(value, start + steps + (part.endsWith("/") ? "/" : "") + value.text.slice(part.length));
  }
  return undefined;
}

/** Edits the paths in a settings file, or in a document's front matter. */
export function followPaths(path: string, root: string | undefined, draft: Draft): void {
  const { moves, before } = draft;
  for (const value of valuesIn(path, before).filter(mayBePath))
    draft.add(path, followPath(value, path, root, moves, before));
}
