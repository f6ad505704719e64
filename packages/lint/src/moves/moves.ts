import { folderOf, foldersUpFrom, joinPath, nameOf } from "../workspace/paths";
import type { FileKind, Host, Workspace } from "../workspace/workspace";

/** A file or a folder that gets a new path. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

function follow(path: string, places: ReadonlyMap<string, string>): string | undefined {
  // An editor may move a thousand selected files at once, so the path is looked up and the moves are not searched.
  for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
    const place = places.get(path.slice(0, end));
    if (place !== undefined) return place + path.slice(end);
  }
  return undefined;
}

/** Moves that happen at once. */
export class Moves {
  private readonly forward: ReadonlyMap<string, string>;
  private readonly backward: ReadonlyMap<string, string>;

  constructor(readonly all: readonly Move[]) {
    this.forward = new Map(all.map(({ from, to }) => [from, to]));
    this.backward = new Map(all.map(({ from, to }) => [to, from]));
  }

  /** Where a file or folder will be. */
  newPathOf(path: string): string {
    return follow(path, this.forward) ?? path;
  }

  /** Whether a file or folder moves. */
  has(path: string): boolean {
    return follow(path, this.forward) !== undefined;
  }

  /** The files as they will be. `drafts` are new texts, by the files' old paths. */
  hostAfter(before: Workspace, host: Host, drafts: ReadonlyMap<string, string>): Host {
    const arrivals = new Map<string, Map<string, FileKind>>();
    for (const { from, to } of this.all) {
      for (const path of foldersUpFrom(to)) {
        const folder = folderOf(path);
        const kind = path === to ? (before.kindOf(from) ?? "file") : "folder";
        if (folder !== path)
          arrivals.set(folder, (arrivals.get(folder) ?? new Map<string, FileKind>()).set(nameOf(path), kind));
      }
    }
    return {
      ...host,
      readFile: (path) => {
        const old = this.oldPathOf(path);
        return old === undefined ? undefined : (drafts.get(old) ?? before.read(old));
      },
      readFolder: (folder) => {
        const old = this.oldPathOf(folder);
        const names = old === undefined ? undefined : before.list(old);
        if (!names && !arrivals.has(folder)) return undefined;
        const staying = [...(names ?? [])].filter(([name]) => !this.forward.has(joinPath(old!, name)));
        return [...staying, ...(arrivals.get(folder) ?? [])];
      },
      parseOptionsFor: host.parseOptionsFor && ((path) => host.parseOptionsFor!(this.oldPathOf(path) ?? path)),
    };
  }

  /** Where the file that will be at a path is now. Nothing if the path will be empty. */
  private oldPathOf(path: string): string | undefined {
    return follow(path, this.backward) ?? (follow(path, this.forward) === undefined ? path : undefined);
  }
}
