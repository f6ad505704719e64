import { extensionOf } from "../workspace/paths";
import { readBibtex } from "./bibtex";
import { readCslJson, readCslYaml } from "./csl";
import { readRis } from "./ris";
import type { BibliographyEntry, Reading } from "./types";

const READERS: Readonly<Record<string, (text: string) => Reading>> = {
  ".bib": readBibtex,
  ".bibtex": readBibtex,
  ".biblatex": readBibtex,
  ".json": readCslJson,
  ".yaml": readCslYaml,
  ".yml": readCslYaml,
  ".ris": readRis,
};

/** The entries of a file, or of the `references` in a document's or a project's YAML. */
export interface Bibliography extends Reading {
  /** The text that its offsets point into, and the path of that text. */
  readonly text: string;
  readonly path: string | undefined;
  /** The first entry with each key. */
  readonly byKey: ReadonlyMap<string, BibliographyEntry>;
}

/** Indexes what was read from `text` by key. */
export function bibliographyOf(path: string | undefined, text: string, { entries, problems }: Reading): Bibliography {
  const byKey = new Map<string, BibliographyEntry>();
  for (const entry of entries) if (!byKey.has(entry.key) || byKey.get(entry.key)!.isAlias) byKey.set(entry.key, entry);
  return { path, text, entries, problems, byKey };
}

/** Reads the format that the path's extension names. Returns nothing for one that is not known here. */
export function readBibliography(path: string, text: string): Bibliography | undefined {
  const reading = READERS[extensionOf(path)]?.(text);
  return reading && bibliographyOf(path, text, reading);
}
