import {
  type BibliographyEntry,
  type DocumentIndex,
  isMarkdownPath,
  type NameDefinition,
  type Scope,
  type Span,
} from "@mdfix/lint/internal";
import type { Mention } from "./mentions";

/** A span of a file, with the text that it points into. A document that is no file has no path. */
export interface Place extends Span {
  readonly path: string | undefined;
  readonly source: string;
}

/** Where a name is defined: in a document, or in a bibliography. Its span is the name's. */
export type Declaration = Place &
  (
    | { readonly definition: NameDefinition; readonly index: DocumentIndex; readonly entry?: undefined }
    | { readonly definition?: undefined; readonly index?: undefined; readonly entry: BibliographyEntry }
  );

/** What it takes to look a mention up. */
export type Name = Pick<Mention, "kind" | "key" | "prefix" | "target">;

function declarationsIn(index: DocumentIndex, path: string | undefined, { kind, key, prefix }: Name): Declaration[] {
  // bookdown's `eq:a` is not the figure of the chunk `a`, and a written `[label]: url` wins over a heading.
  const all = index.definitionsOf(kind, key);
  const prefixed = all.filter((definition) => definition.prefix === prefix);
  const named = prefixed.length > 0 ? prefixed : all.filter((definition) => definition.prefix === undefined);
  const written = named.filter(({ origin }) => origin !== "heading");
  const { source } = index.document;
  return (written.length > 0 ? written : named.slice(0, 1)).map((definition) => ({
    ...definition.name,
    path,
    source,
    definition,
    index,
  }));
}

function entriesOf(scope: Scope, key: string): Declaration[] {
  return scope.bibliographies.flatMap(({ bibliography }) => {
    if (!bibliography?.byKey.has(key)) return [];
    const { path, text: source, entries } = bibliography;
    return entries
      .filter((entry) => entry.key === key)
      .map((entry) => ({ start: entry.start, end: entry.end, path, source, entry }));
  });
}

/** What a name leads to from a document: its own definitions, or else those of its project or bibliographies. */
export function declarationsOf(name: Name, from: Scope): Declaration[] {
  const scope = name.target === undefined ? from : from.at(name.target);
  if (!scope) return [];
  const own = declarationsIn(scope.index, scope.path, name);
  if (own.length > 0) return own;
  if (name.kind === "citation") return entriesOf(scope, name.key);
  if (name.kind === "anchor" && name.target === undefined && scope.page?.rules.sharesLabels) {
    const home = scope.resolve({ form: "label", path: name.key, isImage: false });
    if (home.status === "found" && isMarkdownPath(home.path))
      return declarationsOf({ ...name, target: home.path }, scope);
  }
  // Quarto resolves an anchor across chapters, but not a link label or a footnote.
  const isShared = name.kind === "anchor" && name.target === undefined;
  return (isShared ? scope.related : scope.pageParts).flatMap(({ index, path }) => declarationsIn(index, path, name));
}
