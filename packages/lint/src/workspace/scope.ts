import { type BibliographySource, findBibliographies } from "../bibliography/sources";
import { dialectOf } from "../dialects";
import type { DocumentIndex, Link, NameDefinition, NameKind } from "../symbols/types";
import { folderOf, joinPath, nameOf } from "./paths";
import type { Project } from "./project";
import type { Workspace } from "./workspace";

interface IndexedFile {
  readonly path: string;
  readonly index: DocumentIndex;
}

/** A document with what lies around it. Nothing outside is read until it is asked for. */
export class Scope {
  private knownIncluded: IndexedFile[] | undefined;
  private knownRelated: IndexedFile[] | undefined;
  private knownBibliographies: BibliographySource[] | undefined;

  /** Without a path and a workspace, the document stands alone. */
  constructor(
    readonly index: DocumentIndex,
    readonly path?: string,
    readonly workspace?: Workspace,
  ) {}

  /** The project with which it shares names and settings. */
  get project(): Project | undefined {
    const { path, workspace, index } = this;
    return path !== undefined && dialectOf(index.document).sharesNamesInProject
      ? workspace?.projectOf(path)
      : undefined;
  }

  /** The documents that Quarto's `include` makes a part of this one. */
  get included(): readonly IndexedFile[] {
    return (this.knownIncluded ??= this.withIncluded([]));
  }

  /** The other documents with which it shares labels: those that it includes, and its project's chapters. */
  get related(): readonly IndexedFile[] {
    return (this.knownRelated ??= this.withIncluded(this.project?.chapters ?? []));
  }

  /** The documents that end up on its page, or are linked as if they did, as bookdown's chapters are. */
  get pageParts(): readonly IndexedFile[] {
    return this.project?.kind === "bookdown" ? this.related : this.included;
  }

  /** Its bibliographies: those that its front matter names, then its project's. */
  get bibliographies(): readonly BibliographySource[] {
    return (this.knownBibliographies ??= findBibliographies(this));
  }

  /** Whether it is a Quarto file that is only ever included, and so may refer to what the including one has. */
  get isPartial(): boolean {
    return this.index.document.syntax.extensions.quartoShortcodes && nameOf(this.path ?? "").startsWith("_");
  }

  /** Its own definitions of a name, or else those in related documents. */
  definitionsOf(kind: NameKind, key: string): readonly NameDefinition[] {
    const own = this.index.definitionsOf(kind, key);
    return own.length > 0 ? own : this.related.flatMap(({ index }) => index.definitionsOf(kind, key));
  }

  /** The names of a kind that it and related documents define, as written. */
  *namesOf(kind: NameKind): Generator<string> {
    for (const { definitions, document } of [this.index, ...this.related.map(({ index }) => index)]) {
      for (const { kind: its, key, name } of definitions) {
        if (its === kind) yield kind === "anchor" ? key : document.source.slice(name.start, name.end);
      }
    }
  }

  /** The path that a link names, whether or not a file is there. `/a` is known only in a Quarto project. */
  pathOf(link: Pick<Link, "path">, from: string | undefined = this.path): string | undefined {
    if (link.path === undefined || from === undefined) return undefined;
    if (link.path === "") return from;
    if (!link.path.startsWith("/")) return joinPath(folderOf(from), link.path);
    return this.project?.kind === "quarto" ? joinPath(this.project.root, `.${link.path}`) : undefined;
  }

  private withIncluded(chapters: readonly string[]): IndexedFile[] {
    if (this.path === undefined || !this.workspace) return [];
    const files: IndexedFile[] = [];
    // Iterating a set also visits what is added on the way.
    const paths = new Set([this.path, ...chapters]);
    for (const path of paths) {
      const index = path === this.path ? this.index : this.workspace.indexOf(path);
      if (!index) continue;
      if (path !== this.path) files.push({ path, index });
      for (const link of index.links) {
        const included = link.form === "include" ? this.pathOf(link, path) : undefined;
        if (included !== undefined) paths.add(included);
      }
    }
    return files;
  }
}
