import type { Host } from "../src";

export type Files = Record<string, string>;

/** A host with files below `/p`. It notes each path that it reads or lists. */
export function hostOf(files: Files, reads: string[] = []): Host {
  const folders = new Map<string, Map<string, "file" | "folder">>();
  for (const path of Object.keys(files)) {
    const names = `p/${path}`.split("/");
    names.forEach((name, depth) => {
      const folder = `/${names.slice(0, depth).join("/")}`;
      if (!folders.has(folder)) folders.set(folder, new Map());
      folders.get(folder)!.set(name, depth === names.length - 1 ? "file" : "folder");
    });
  }
  return {
    readFile: (path) => (reads.push(path), files[path.slice("/p/".length)]),
    readFolder: (path) => (reads.push(`${path}/`), folders.get(path)),
  };
}
