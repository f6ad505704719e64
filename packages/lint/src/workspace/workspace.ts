import { parse, type ParseOptions } from "@mdfix/core";
import { flavorOfPath } from "@mdfix/core/internal";
import { type Bibliography, readBibliography } from "../bibliography/bibliography";
import { indexDocument } from "../symbols/index-document";
import type { DocumentIndex } from "../symbols/types";
import { folderOf, foldersUpFrom, nameOf } from "./paths";
import { findProject, type Project } from "./project";

/** What a name in a folder is. A symbolic link counts as its target. */
export type FileKind = "file" | "folder";

/** The files around a document. Paths are absolute, with `/` between their names on every system. */
export interface Host {
  /** A file's text, or nothing if it cannot be read. */
  readFile(path: string): string | undefined;
  /** The names in a folder, each with what it is, or nothing if there is no such folder. */
  readFolder(path: string): Iterable<readonly [name: string, kind: FileKind]> | undefined;
  /** How to read another document. Default: the flavor that its extension names, or else `gfm`. */
  parseOptionsFor?(path: string): ParseOptions;
}

/** Reads each of a host's files once, however many documents refer to it. */
export class Workspace {
  /** How often it has been asked for anything. A result during which this stays the same depends on no other file. */
  lookups = 0;
  private readonly byPath = new Map<string, Map<string, unknown>>();
  private readonly projects = new Map<string, Project | undefined>();

  constructor(private readonly host: Host) {}

  /** Drops what is known of a file that has changed, appeared or gone. Without a path, drops everything. */
  forget(path?: string): void {
    this.projects.clear();
    if (path === undefined) return this.byPath.clear();
    this.byPath.delete(path);
    for (const folder of foldersUpFrom(folderOf(path))) this.byPath.delete(folder);
  }

  /** What `compute` makes of the file, kept under `aspect` until the file is forgotten. */
  remember<Value>(path: string, aspect: string, compute: () => Value): Value {
    this.lookups++;
    let known = this.byPath.get(path);
    if (!known) this.byPath.set(path, (known = new Map<string, unknown>()));
    if (!known.has(aspect)) known.set(aspect, compute());
    return known.get(aspect) as Value;
  }

  read(path: string): string | undefined {
    return this.remember(path, "text", () => this.host.readFile(path));
  }

  list(folder: string): ReadonlyMap<string, FileKind> | undefined {
    return this.remember(folder, "names", () => {
      const names = this.host.readFolder(folder);
      return names && new Map(names);
    });
  }

  /** The name must match in case, as it must on a web server. */
  kindOf(path: string): FileKind | undefined {
    const folder = folderOf(path);
    return folder === path ? "folder" : this.list(folder)?.get(nameOf(path));
  }

  indexOf(path: string): DocumentIndex | undefined {
    return this.remember(path, "index", () => {
      const text = this.read(path);
      if (text === undefined) return undefined;
      return indexDocument(parse(text, this.host.parseOptionsFor?.(path) ?? { flavor: flavorOfPath(path) }));
    });
  }

  /** Nothing if the file cannot be read, or is in a format that is not known here. */
  bibliographyAt(path: string): Bibliography | undefined {
    return this.remember(path, "bibliography", () => {
      const text = this.read(path);
      return text === undefined ? undefined : readBibliography(path, text);
    });
  }

  projectOf(path: string): Project | undefined {
    this.lookups++;
    const folder = folderOf(path);
    if (!this.projects.has(folder)) this.projects.set(folder, findProject(folder, this));
    return this.projects.get(folder);
  }
}
