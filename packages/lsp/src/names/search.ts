import { parse } from "@mdfix/core";
import type { Host } from "@mdfix/lint";
import { dialectOf, folderOf, indexDocument, isMarkdownPath, joinPath, Scope, Workspace } from "@mdfix/lint/internal";
import type { OpenDocument } from "../session/open-document";
import type { Session } from "../session/session";
import { type Declaration, declarationsOf, type Name, type Place } from "./declarations";
import { type Mention, mentionAt, usesIn } from "./mentions";

/** A use of a name. Its span is the name's. */
export interface Use extends Place {
  readonly mention: Mention;
  readonly scope: Scope;
}

/** All the places of one name. */
export interface Occurrences {
  readonly declarations: readonly Declaration[];
  readonly uses: readonly Use[];
}

/** Texts that stand in for files, by path. */
export type Drafts = ReadonlyMap<string | undefined, string>;

/** Whether both start at one offset of one file, or both are absent. */
export function isSamePlace(a: Place | undefined, b: Place | undefined): boolean {
  return a?.path === b?.path && a?.start === b?.start;
}

/** The name at an offset. Brackets that nothing defines are text. */
export function nameAt(scope: Scope, offset: number): Mention | undefined {
  const mention = mentionAt(scope, offset);
  return mention?.kind === "link" && declarationsOf(mention, scope).length === 0 ? undefined : mention;
}

/** The uses of a name in one document that lead to `home`, or that lead nowhere as the name does. */
export function usesLeadingTo(home: Place | undefined, name: Name, scope: Scope): Mention[] {
  return usesIn(scope)
    .filter(({ kind, key }) => kind === name.kind && key === name.key)
    .filter((use) => isSamePlace(declarationsOf(use, scope)[0], home) && (home || use.target === name.target));
}

/** Without a folder open, the neighbours are all that can be searched: the folder above may be a home. */
export function documentsAround(path: string, session: Session): string[] {
  const { folders, documents, host } = session;
  const folder = folderOf(path);
  const neighbours = [...(host.readFolder(folder) ?? [])].map(([name]) => joinPath(folder, name));
  return [
    ...folders.flatMap((root) => host.findDocuments(root)),
    ...neighbours.filter(isMarkdownPath),
    ...documents.flatMap((document) => document.path ?? []),
  ];
}

/** Finds a name in every document that can refer to it. It lives for one request, and what it reads goes with it. */
export class Search {
  readonly origin: Scope;
  private around: string[] | undefined;

  constructor(
    private readonly document: OpenDocument,
    private readonly session: Session,
    drafts: Drafts = new Map(),
  ) {
    const files: Host = { ...session.files, readFile: (path) => drafts.get(path) ?? session.files.readFile(path) };
    const draft = drafts.get(document.path);
    const index =
      draft === undefined
        ? document.index
        : indexDocument(parse(draft, document.settings.parseOptions), document.scope.page?.rules);
    this.origin = new Scope(index, document.path, new Workspace(files));
  }

  /** The same search, as it would go after some edits. */
  after(drafts: Drafts): Search {
    return new Search(this.document, this.session, drafts);
  }

  scopeAt(path: string | undefined): Scope {
    return path === undefined ? this.origin : this.origin.at(path)!;
  }

  /** The declarations that the name leads to, and every use that leads there too. */
  occurrencesOf(name: Name, from: Scope): Occurrences {
    const declarations = declarationsOf(name, from);
    const [home] = declarations;
    const scopes = home ? this.scopesThatMayUse(name, from) : [from];
    const uses = scopes.flatMap((scope) =>
      usesLeadingTo(home, name, scope).map((mention) => ({
        ...mention.name,
        path: scope.path,
        source: scope.index.document.source,
        mention,
        scope,
      })),
    );
    return { declarations, uses };
  }

  private scopesThatMayUse({ kind, key }: Name, from: Scope): Scope[] {
    const { path, workspace, index } = from;
    const sharesNames = dialectOf(index.document).sharesNamesInProject;
    if (path === undefined || (!sharesNames && kind !== "anchor")) return [from];
    this.around ??= documentsAround(path, this.session);
    const others = new Set([...from.related.map((file) => file.path), ...this.around]);
    others.delete(path);
    // Only a text that holds the key is worth parsing. Other characters than these may be encoded.
    const words = /^[a-z\d_-]*/.exec(key.toLowerCase())![0].match(/[a-z\d]+/g) ?? [];
    // A wikilink quotes the heading, with its spaces and marks.
    const sign = new RegExp(
      (sharesNames || from.page?.rules.sharesLabels ? "" : "#[^a-z\\d\\n]{0,6}") + words.join("[^a-z\\d\\n]{1,6}"),
      "i",
    );
    const holdsKey = (other: string): boolean => sign.test(workspace!.read(other) ?? "");
    return [from, ...[...others].filter(holdsKey).map((other) => this.scopeAt(other))];
  }
}
