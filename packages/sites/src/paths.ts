import { MARKDOWN_EXTENSIONS } from "@mdfix/core/internal";

/** A path from the root, of two names or more, in which there is nothing to resolve. */
const PLAIN_PATH = /^(?:\/[^/.][^/]*){2,}$/;

/** The folder that holds a path. The root's is the root. */
export function folderOf(path: string): string {
  return PLAIN_PATH.test(path) ? path.slice(0, path.lastIndexOf("/")) : joinPath(path, "..");
}

/** The last name of a path, with its extension. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** With its dot and in lower case; empty if there is none. */
export function extensionOf(path: string): string {
  return /(?<=[^/])\.[^./]+$/.exec(path)?.[0].toLowerCase() ?? "";
}

/** Follows `relative` from a folder, and resolves `.` and `..`. */
export function joinPath(folder: string, relative: string): string {
  const path = /^(?:[A-Za-z]:)?\//.test(relative) ? relative : `${folder}/${relative}`;
  const root = /^(?:[A-Za-z]:\/|\/\/[^/]+\/|\/)?/.exec(folder === "/" ? path.replace(/^\/+/, "/") : path)![0];
  const names: string[] = [];
  for (const name of path.slice(root.length).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root + names.join("/") || ".";
}

/** The folder and each one above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let below; folder !== below; below = folder, folder = folderOf(folder)) yield folder;
}

/** Whether the extension is one of Markdown's, in any letter case. */
export function isMarkdownPath(path: string): boolean {
  const extension = extensionOf(path).slice(1);
  return MARKDOWN_EXTENSIONS.some((known) => known.toLowerCase() === extension);
}

/** The part of a path below a folder, or nothing if it lies elsewhere. */
export function pathBelow(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** Whether a path is one of the given ones, or lies below one. */
export function isWithin(places: readonly string[], path: string): boolean {
  return places.some((place) => place === path || pathBelow(place, path) !== undefined);
}

/** The path without its extension. */
export function stemOf(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}
