import { dialectOf } from "../dialects";
import { type MetadataLayer, metadataLayers, valuesIn } from "../metadata/layers";
import type { Span } from "../symbols/types";
import { folderOf, foldersUpFrom, joinPath } from "../workspace/paths";
import type { Scope } from "../workspace/scope";
import { field, itemsOf, textOf } from "../yaml";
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

/** `knitr::write_bib()` makes the file while the document is rendered. */
function isWrittenByKnitr(name: string, { index, related }: Scope): boolean {
  return [index, ...related.map((file) => file.index)].some(({ chunks, document }) =>
    chunks.some(({ block }) => {
      const code = document.source.slice(block.start, block.end);
      return code.includes("write_bib") && code.includes(name);
    }),
  );
}

/** Where a layer's bibliography may lie, the likeliest place first. */
function* placesOf(name: string, { path, listedIn }: MetadataLayer, scope: Scope): Generator<string> {
  for (const from of [path!, listedIn ?? []].flat()) {
    yield joinPath(folderOf(from), name);
    yield* [scope.pathOf({ path: name }, from) ?? []].flat();
  }
  if (!dialectOf(scope.index.document).runsInAnyFolder) return;
  // The folder in which it will be run is not ours to know, and is most likely one above the document.
  for (const folder of foldersUpFrom(folderOf(path!))) {
    yield joinPath(folder, name);
    if (scope.workspace!.kindOf(joinPath(folder, ".git"))) return;
  }
}

function load(name: string, layer: MetadataLayer, scope: Scope): Pick<BibliographySource, "bibliography" | "failure"> {
  const { workspace } = scope;
  const outOfReach = { bibliography: undefined, failure: undefined };
  if (!workspace || layer.path === undefined || IS_NO_PATH.test(name)) return outOfReach;
  for (const path of placesOf(name, layer, scope)) {
    if (workspace.read(path) !== undefined) return { bibliography: workspace.bibliographyAt(path), failure: undefined };
  }
  if (isWrittenByKnitr(name, scope)) return outOfReach;
  const isThere = workspace.kindOf(joinPath(folderOf(layer.path), name));
  return { bibliography: undefined, failure: isThere ? "File cannot be read" : "File not found" };
}

function sourcesIn(layer: MetadataLayer, scope: Scope): BibliographySource[] {
  const { yaml, text, path } = layer;
  const declaredAt = (node: unknown): Span | undefined => (path === scope.path ? yaml.spanOf(node) : undefined);
  const names = valuesIn(layer, "bibliography").flatMap(itemsOf);
  const sources = names.flatMap((node): BibliographySource | [] => {
    const name = textOf(node);
    return name ? { name, isInline: false, declaredAt: declaredAt(node), ...load(name, layer, scope) } : [];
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

/** Lists a document's bibliographies, each file once. */
export function findBibliographies(scope: Scope): BibliographySource[] {
  const sources = metadataLayers(scope).flatMap((layer) => sourcesIn(layer, scope));
  return sources.filter(
    ({ bibliography }, at) => !bibliography || sources.findIndex((other) => other.bibliography === bibliography) === at,
  );
}
