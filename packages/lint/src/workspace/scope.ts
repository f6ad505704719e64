import { type Book, type Destination, isInclusion, type Page, type Resolution } from "@mdfix/sites/internal";
import { type BibliographySource, findBibliographies } from "../bibliography/sources";
import { dialectOf } from "../dialects";
import type { DocumentIndex, Link, NameDefinition, NameKind } from "../symbols/types";
import { folderOf, isMarkdownPath, joinPath, nameOf } from "./paths";
import { hasUnseenParts } from "./unseen-parts";
import type { Workspace } from "./workspace";

/** A footer may be a part of every page, and a few of those tell as much as all. */
const MAX_INCLUDERS = 50;

interface IndexedFile {
  readonly path: string;
  readonly index: DocumentIndex;
}

/** A document with what lies around it. Nothing outside is read until it is asked for. */
export class Scope {
  private knownIncluded: IndexedFile[] | undefined;
  private knownRelated: IndexedFile[] | undefined;
  private readonly others = new Map<string, Scope | undefined>();
  private knownPage: Page | undefined;
  private knownToBeOpen: boolean | undefined;
  private knownBibliographies: BibliographySource[] | undefined;

  /** Without a path and a workspace, the document stands alone. */
  constructor(
    readonly index: DocumentIndex,
    readonly path?: string,
    readonly workspace?: Workspace,
  ) {}

  /** The file with the rules of its site. */
  get page(): Page | undefined {
    return this.path === undefined ? undefined : (this.knownPage ??= this.workspace?.pageAt(this.path));
  }

  /** The project with which it shares names and settings. */
  get project(): Book | undefined {
    const { path, workspace, index } = this;
    return path !== undefined && dialectOf(index.document).sharesNamesInProject
      ? workspace?.projectOf(path)
      : undefined;
  }

  /** The documents that an include makes a part of this one. */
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

  /** Whether its name or place says that it is only ever included, and so may refer to what the including one has. */
  get isPartial(): boolean {
    if (this.index.document.syntax.extensions.quartoShortcodes) return nameOf(this.path ?? "").startsWith("_");
    return this.page?.rules.isPartial?.(this.path!) ?? false;
  }

  /** The pages that include it. Ask only before a report: the first answer searches the whole site. */
  get includers(): Scope[] {
    return this.page?.includers.slice(0, MAX_INCLUDERS).flatMap((path) => this.at(path) ?? []) ?? [];
  }

  /** Whether it is a part of pages that we do not know, from which its links start. */
  get hasUnknownHost(): boolean {
    return this.isPartial && !this.page?.includers.length;
  }

  /** Whether text that we do not follow is pasted into its page, which may then define and use any name. */
  get hasUnseenParts(): boolean {
    return (this.knownToBeOpen ??= [this, ...this.included].some(({ index, path }) =>
      hasUnseenParts(index, path === undefined ? undefined : this.workspace?.pageAt(path), this.workspace),
    ));
  }

  /** The scope of the document at a path. */
  at(path: string): Scope | undefined {
    if (path === this.path) return this;
    if (!this.others.has(path)) {
      const index = this.workspace?.indexOf(path);
      this.others.set(path, index && new Scope(index, path, this.workspace));
    }
    return this.others.get(path);
  }

  /** Where a link leads, as its site follows it. */
  resolve({ form, path, isImage }: Omit<Destination, "path"> & Pick<Link, "path">): Resolution {
    return (path !== undefined && this.page?.resolve({ form, path, isImage })) || { status: "unknown" };
  }

  /** Its own definitions of a name, or else those in related documents. */
  definitionsOf(kind: NameKind, key: string): readonly NameDefinition[] {
    const own = this.index.definitionsOf(kind, key);
    return own.length > 0 ? own : this.related.flatMap(({ index }) => index.definitionsOf(kind, key));
  }

  /** The names of a kind that it and related documents define, as written. */
  *namesOf(kind: NameKind): Generator<string> {
    for (const { index } of [this, ...this.related]) {
      for (const { key, name } of index.allOf(kind))
        yield kind === "anchor" ? key : index.document.source.slice(name.start, name.end);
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
    const paths = new Set([this.path, ...chapters, ...(this.page?.rules.appended ?? [])]);
    for (const path of paths) {
      const index = path === this.path ? this.index : this.workspace.indexOf(path);
      if (!index) continue;
      if (path !== this.path) files.push({ path, index });
      for (const link of index.links) {
        const included = isInclusion(link.form) ? new Scope(index, path, this.workspace).resolve(link) : undefined;
        if (included?.status === "found" && isMarkdownPath(included.path)) paths.add(included.path);
      }
    }
    return files;
  }
}
