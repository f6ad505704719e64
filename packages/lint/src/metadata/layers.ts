import { isMap } from "yaml";
import { frontMatterYaml } from "../symbols/embedded-yaml";
import type { DocumentIndex } from "../symbols/types";
import { folderOf, foldersUpFrom, joinPath } from "../workspace/paths";
import type { Scope } from "../workspace/scope";
import type { Workspace } from "../workspace/workspace";
import { field, itemsOf, readYaml, textOf, type Yaml } from "../yaml";

/** A piece of YAML whose keys hold for a document: its front matter, or a file of its project. */
export interface MetadataLayer {
  readonly yaml: Yaml;
  /** The text that its offsets point into, and the path of that text. */
  readonly text: string;
  readonly path: string | undefined;
  /** The file whose `metadata-files` lists it. */
  readonly listedIn?: string;
}

function frontMatterOf(index: DocumentIndex, path: string | undefined): MetadataLayer[] {
  return frontMatterYaml(index).map((yaml) => ({ yaml, text: index.document.source, path }));
}

function readLayer(path: string, workspace: Workspace): MetadataLayer[] {
  const text = workspace.read(path);
  return text ? [{ yaml: workspace.remember(path, "yaml", () => readYaml(text)), text, path }] : [];
}

/** The layer, after the files that Quarto merges over it. */
function withListedFiles(layer: MetadataLayer, workspace: Workspace): MetadataLayer[] {
  const { yaml, path } = layer;
  const names = ["metadata-files", "metadata-file"].flatMap((key) => itemsOf(field(yaml.root, key)));
  const listed = names.flatMap((node) => readLayer(joinPath(folderOf(path!), textOf(node) ?? ""), workspace));
  return [...listed.map((it) => ({ ...it, listedIn: path! })), layer];
}

function projectLayers({ project }: Scope, path: string, workspace: Workspace): MetadataLayer[] {
  if (!project || project.metadataPath === path) return [];
  if (project.kind === "bookdown") {
    const index = workspace.indexOf(project.metadataPath);
    return index ? frontMatterOf(index, project.metadataPath) : [];
  }
  const folders = [...foldersUpFrom(folderOf(path))];
  const folderFiles = folders
    .slice(0, folders.indexOf(project.root) + 1)
    .flatMap((folder) => ["_metadata.yml", "_metadata.yaml"].map((name) => joinPath(folder, name)));
  return [...folderFiles, project.metadataPath].flatMap((file) => readLayer(file, workspace));
}

/** All the YAML that holds for a document, the nearest first. */
export function metadataLayers(scope: Scope): MetadataLayer[] {
  const { index, path, workspace } = scope;
  const own = frontMatterOf(index, path);
  if (path === undefined || !workspace) return own;
  return [...own, ...projectLayers(scope, path, workspace)].flatMap((layer) => withListedFiles(layer, workspace));
}

/** The output formats that a layer names, under Quarto's `format` or R Markdown's `output`, with their options. */
export function formatsIn({ yaml }: MetadataLayer): { name: string; options: unknown }[] {
  return itemsOf(field(yaml.root, "format") ?? field(yaml.root, "output")).flatMap((node) =>
    isMap(node)
      ? node.items.map(({ key, value }) => ({ name: textOf(key) ?? "", options: value }))
      : { name: textOf(node) ?? "", options: undefined },
  );
}

/** The nodes that a layer has for a key: in each of its formats, and at its top. */
export function valuesIn(layer: MetadataLayer, key: string): unknown[] {
  const tables = [...formatsIn(layer).map(({ options }) => options), layer.yaml.root];
  return tables.flatMap((table) => field(table, key) ?? []);
}

/** The nodes for a key in the nearest layer that sets it. */
export function nearestValues(layers: readonly MetadataLayer[], key: string): unknown[] {
  return layers.map((layer) => valuesIn(layer, key)).find((values) => values.length > 0) ?? [];
}
