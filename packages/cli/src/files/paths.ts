import { sep } from "node:path";

/** The part of an absolute path below a folder, with forward slashes, or `undefined` if it lies elsewhere. */
export function pathWithin(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  if (!path.startsWith(prefix)) return undefined;
  return sep === "/" ? path.slice(prefix.length) : path.slice(prefix.length).replaceAll(sep, "/");
}

/** An absolute path as messages show it: from the working directory if it lies there. */
export function displayPath(path: string): string {
  return pathWithin(process.cwd(), path) ?? path;
}
