import { field, itemsOf, readYaml, textOf } from "../yaml";
import { foldersUpFrom, joinPath } from "./paths";
import type { Workspace } from "./workspace";

/** A Quarto or bookdown project. */
export interface Project {
  readonly kind: "quarto" | "bookdown";
  readonly root: string;
  /** The file whose YAML holds for every document: `_quarto.yml` or `index.Rmd`. */
  readonly metadataPath: string;
  /** The documents that share their labels. The pages of a Quarto website share none. */
  readonly chapters: readonly string[];
}

const UNRENDERED = /^[._]|^(?:node_modules|renv)$/;
/** Stops a link to a folder above from making the walk endless. */
const MAX_DEPTH = 12;

/** The files in a folder whose names match, down to `depth` folders below it. */
function filesIn(folder: string, pattern: RegExp, workspace: Workspace, depth: number = MAX_DEPTH): string[] {
  return [...(workspace.list(folder) ?? [])]
    .filter(([name]) => !UNRENDERED.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, kind]) => {
      const path = joinPath(folder, name);
      if (kind === "file") return pattern.test(name) ? path : [];
      return depth > 0 ? filesIn(path, pattern, workspace, depth - 1) : [];
    });
}

function chaptersIn(list: unknown): string[] {
  return itemsOf(list).flatMap((item) => [
    ...[item, field(item, "part"), field(item, "href"), field(item, "file")].flatMap((node) => textOf(node) ?? []),
    ...chaptersIn(field(item, "chapters")),
  ]);
}

function quartoProject(root: string, metadataPath: string, workspace: Workspace): Project {
  const settings = readYaml(workspace.read(metadataPath) ?? "").root;
  const listed = ["chapters", "appendices"]
    .flatMap((key) => chaptersIn(field(settings, "book", key)))
    .map((name) => joinPath(root, name))
    .filter((path) => workspace.kindOf(path) === "file");
  const isComplete = listed.length > 0 || textOf(field(settings, "project", "type")) === "website";
  const chapters = isComplete ? listed : filesIn(root, /\.(?:qmd|rmd|md)$/i, workspace);
  return { kind: "quarto", root, metadataPath, chapters };
}

function bookdownProject(root: string, indexName: string, workspace: Workspace): Project {
  const text = workspace.read(joinPath(root, "_bookdown.yml"));
  const settings = text ? readYaml(text).root : undefined;
  const files = field(settings, "rmd_files");
  const listed = [files, field(files, "html"), field(files, "latex")].flatMap(chaptersIn);
  const subfolders = field(settings, "rmd_subdir");
  const chapters =
    listed.length > 0
      ? listed.map((name) => joinPath(root, name))
      : filesIn(root, /\.rmd$/i, workspace, subfolders ? MAX_DEPTH : 0);
  return { kind: "bookdown", root, metadataPath: joinPath(root, indexName), chapters: [...new Set(chapters)] };
}

/** The nearest project around a folder. An `index.Rmd` alone makes a project of its own folder only. */
export function findProject(folder: string, workspace: Workspace): Project | undefined {
  for (const root of foldersUpFrom(folder)) {
    const names = workspace.list(root);
    const settings = ["_quarto.yml", "_quarto.yaml"].find((name) => names?.has(name));
    if (settings) return quartoProject(root, joinPath(root, settings), workspace);
    const index = ["index.Rmd", "index.rmd"].find((name) => names?.has(name));
    if (names?.has("_bookdown.yml") || (index && root === folder))
      return bookdownProject(root, index ?? "index.Rmd", workspace);
  }
  return undefined;
}
