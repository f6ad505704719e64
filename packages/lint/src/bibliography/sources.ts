import { yamlIn } from "../symbols/embedded-yaml";
import type { DocumentIndex, Span } from "../symbols/types";
import { folderOf, foldersUpFrom, joinPath } from "../workspace/paths";
import type { Scope } from "../workspace/scope";
import type { Workspace } from "../workspace/workspace";
import { field, itemsOf, readYaml, textOf, type Yaml } from "../yaml";
import { type Bibliography, bibliographyOf } from "./bibliography";
import { entriesIn } from "./csl";

/** One place from which a document takes citation keys. */
export interface BibliographySource {
  /** The file's name as written, or `references` for inline entries. */
  readonly name: string;
  readonly isInline: boolean;
  /** Where the document names it. Absent if its project does. */
  readonly declaredAt: Span | undefined;
  /** Absent if it is missing, or out of reach: a URL, a computed name, an unknown format. */
  readonly bibliography: Bibliography | undefined;
  /** Why it could not be loaded. */
  readonly failure: string | undefined;
}

/** A URL, inline code, a shortcode or a variable. */
const IS_NO_PATH = /^[A-Za-z][\w+.-]+:\/\/|[`{$]|^~/;

function metadataOf({ blocks }: DocumentIndex): Yaml[] {
  return blocks.flatMap((block) => (block.kind === "frontMatter" ? (yamlIn(block) ?? []) : []));
}

/** `knitr::write_bib()` makes the file while the document is rendered. */
function isWrittenByKnitr(name: string, { index, related }: Scope): boolean {
  return [index, ...related.map((file) => file.index)].some(({ chunks, document }) =>
    chunks.some(({ block }) => {
      const code = document.source.slice(block.start, block.end);
      return code.includes("write_bib") && code.includes(name);
    }),
  );
}

function load(
  name: string,
  from: string | undefined,
  scope: Scope,
): Pick<BibliographySource, "bibliography" | "failure"> {
  const { workspace } = scope;
  if (!workspace || from === undefined || IS_NO_PATH.test(name)) return { bibliography: undefined, failure: undefined };
  const places = [joinPath(folderOf(from), name), scope.pathOf({ path: name }, from) ?? []].flat();
  const path = places.find((place) => workspace.read(place) !== undefined);
  if (path !== undefined) return { bibliography: workspace.bibliographyAt(path), failure: undefined };
  if (isWrittenByKnitr(name, scope)) return { bibliography: undefined, failure: undefined };
  return { bibliography: undefined, failure: workspace.kindOf(places[0]!) ? "File cannot be read" : "File not found" };
}

function sourcesIn(yaml: Yaml, text: string, path: string | undefined, scope: Scope): BibliographySource[] {
  const declaredAt = (node: unknown): Span | undefined => (path === scope.path ? yaml.spanOf(node) : undefined);
  const sources = itemsOf(field(yaml.root, "bibliography")).flatMap((node): BibliographySource | [] => {
    const name = textOf(node);
    return name ? { name, isInline: false, declaredAt: declaredAt(node), ...load(name, path, scope) } : [];
  });
  const references = field(yaml.root, "references");
  const entries = entriesIn(references, yaml);
  if (entries.length === 0) return sources;
  const bibliography = bibliographyOf(path, text, { entries, problems: [] });
  return [
    ...sources,
    { name: "references", isInline: true, declaredAt: declaredAt(references), bibliography, failure: undefined },
  ];
}

function projectSources(scope: Scope, path: string, workspace: Workspace): BibliographySource[] {
  const { project } = scope;
  if (!project || project.metadataPath === path) return [];
  if (project.kind === "bookdown") {
    const index = workspace.indexOf(project.metadataPath);
    if (!index) return [];
    return metadataOf(index).flatMap((yaml) => sourcesIn(yaml, index.document.source, project.metadataPath, scope));
  }
  const folders = [...foldersUpFrom(folderOf(path))];
  const folderFiles = folders.slice(0, folders.indexOf(project.root) + 1).map((it) => joinPath(it, "_metadata.yml"));
  return [...folderFiles, project.metadataPath].flatMap((file) => {
    const text = workspace.read(file);
    if (!text) return [];
    const yaml = workspace.remember(file, "yaml", () => readYaml(text));
    return sourcesIn(yaml, text, file, scope);
  });
}

/** Lists a document's bibliographies, each file once. */
export function findBibliographies(scope: Scope): BibliographySource[] {
  const { index, path, workspace } = scope;
  const own = metadataOf(index).flatMap((yaml) => sourcesIn(yaml, index.document.source, path, scope));
  const sources = path !== undefined && workspace ? own.concat(projectSources(scope, path, workspace)) : own;
  return sources.filter(
    ({ bibliography }, at) => !bibliography || sources.findIndex((other) => other.bibliography === bibliography) === at,
  );
}
