import type { Files } from "../files";
import { joinPath } from "../paths";

const NEVER_SOURCE = /^\.|^(?:node_modules|renv|_site|_build|_book|__pycache__)$/;
/** These stop links to folders above from making the walk endless. */
const MAX_DEPTH = 16;
const MAX_FOLDERS = 100_000;

/** The files in and below the folders whose names match, in order. */
export function filesBelow(folders: readonly string[], name: RegExp, files: Files, skipped = NEVER_SOURCE): string[] {
  const paths: string[] = [];
  // Iterating a map also visits what is added on the way.
  const depths = new Map(folders.map((folder) => [folder, 0]));
  for (const [folder, depth] of depths) {
    for (const [entry, kind] of files.list(folder) ?? []) {
      if (skipped.test(entry)) continue;
      if (kind === "file") {
        if (name.test(entry)) paths.push(joinPath(folder, entry));
      } else if (depth < MAX_DEPTH && depths.size < MAX_FOLDERS) depths.set(joinPath(folder, entry), depth + 1);
    }
  }
  return paths.sort();
}

/** The items under each of their keys. */
export function groupedBy<Item>(items: Iterable<Item>, keysOf: (item: Item) => Iterable<string>): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
