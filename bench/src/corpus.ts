import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** Documents by their relative paths. */
export type Corpus = Map<string, Buffer>;

function readFiles(folder: string, isWanted: (name: string) => boolean): Corpus {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => isWanted(name) && statSync(join(folder, name)).isFile());
  return new Map(files.map((name) => [name, readFileSync(join(folder, name))]));
}

/** The `.md` files in and below a folder. */
export function readCorpus(folder: string): Corpus {
  return readFiles(folder, (name) => name.endsWith(".md"));
}

/** A site's pages with everything beside them, since any file may tell which generator builds it. */
export function readSite(folder: string): Corpus {
  return readFiles(folder, (name) => !name.split(sep).some((part) => part === ".git" || part === "node_modules"));
}

/** Makes `folder` a fresh copy of the corpus. */
export function writeCorpus(corpus: Corpus, folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, bytes] of corpus) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

/** `648 files, 9.1 MB`. */
export function describeCorpus(corpus: Corpus): string {
  const bytes = [...corpus.values()].reduce((sum, { length }) => sum + length, 0);
  const size = bytes < 1e6 ? `${(bytes / 1e3).toFixed(0)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return `${corpus.size} ${corpus.size === 1 ? "file" : "files"}, ${size}`;
}
