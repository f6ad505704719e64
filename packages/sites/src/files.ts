import { folderOf, joinPath, nameOf } from "./paths";

/** What a name in a folder is. A symbolic link counts as its target. */
export type FileKind = "file" | "folder";

/** The files around a document. Paths are absolute, with `/` between their names on every system. */
export interface Host {
  /** A file's text, or nothing if it cannot be read. */
  readFile(path: string): string | undefined;
  /** The names in a folder, each with what it is, or nothing if there is no such folder. */
  readFolder(path: string): Iterable<readonly [name: string, kind: FileKind]> | undefined;
}

/** Reads each of a host's files and folders once. */
export class Files {
  /** How often it has been asked for anything. A result during which this stays the same depends on no file. */
  lookups = 0;
  protected readonly byPath = new Map<string, Map<string, unknown>>();

  constructor(private readonly source: Host) {}

  /** What `compute` makes of the file, kept under `aspect`. */
  remember<Value>(path: string, aspect: string, compute: () => Value): Value {
    this.lookups++;
    let known = this.byPath.get(path);
    if (!known) this.byPath.set(path, (known = new Map<string, unknown>()));
    if (!known.has(aspect)) known.set(aspect, compute());
    return known.get(aspect) as Value;
  }

  read(path: string): string | undefined {
    return this.remember(path, "text", () => this.source.readFile(path));
  }

  list(folder: string): ReadonlyMap<string, FileKind> | undefined {
    return this.remember(folder, "names", () => {
      const names = this.source.readFolder(folder);
      return names && new Map(names);
    });
  }

  /** The name must match in case, as it must on a web server. */
  kindOf(path: string): FileKind | undefined {
    const folder = folderOf(path);
    return folder === path ? "folder" : this.list(folder)?.get(nameOf(path));
  }

  /** The paths of the entries of a folder whose names match, sorted. */
  matching(folder: string, pattern: RegExp, kind: FileKind = "file"): string[] {
    const paths: string[] = [];
    for (const [name, its] of this.list(folder) ?? []) {
      if (its === kind && pattern.test(name)) paths.push(joinPath(folder, name));
    }
    return paths.sort();
  }
}
