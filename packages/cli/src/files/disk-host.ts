import type { FileKind } from "@mdfix/lint/internal";
import type { Host } from "@mdfix/lint";
import { type Dirent, readdirSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type { FileSettings } from "../config/file-settings";
import { assertFitsHeap } from "../run/heap";
import { decode } from "./encoding";
import { readSourceFile } from "./read";
import { isMarkdownName } from "./selection";

/** An absolute path as the linter takes it, with `/` on every system. */
export function toHostPath(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** What goes wrong with a file that a document only refers to is a finding about that document, and no error. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function kindOf(entry: Dirent, folder: string): FileKind | undefined {
  const target = entry.isSymbolicLink() ? attempt(() => statSync(join(folder, entry.name))) : entry;
  return target && (target.isDirectory() ? "folder" : "file");
}

/** The files on disk, each read by its own settings if these are given. */
export function createDiskHost(settingsOf?: (path: string) => FileSettings): Host {
  const settingsFor = (path: string): FileSettings | undefined => attempt(() => settingsOf?.(resolve(path)));
  return {
    readFile(path) {
      const bytes = attempt(() => readSourceFile(path).bytes);
      // Old bibliographies are often in a code page, and their keys are ASCII all the same.
      const text =
        bytes && (attempt(() => decode(bytes, settingsFor(path)?.encoding).text) ?? bytes.toString("latin1"));
      // A link to a page that cannot be parsed must not take the run down.
      return text && isMarkdownName(path) ? attempt(() => (assertFitsHeap(text, "lint"), text)) : text;
    },
    readFolder: (folder) =>
      attempt(() => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) => {
        const kind = kindOf(entry, folder);
        return kind ? [[entry.name, kind] as const] : [];
      }),
    parseOptionsFor: (path) => settingsFor(path)?.options ?? {},
  };
}
