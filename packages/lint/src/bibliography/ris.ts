import { listAuthors, type Preview } from "./preview";
import type { BibliographyEntry, BibliographyProblem, Reading } from "./types";

const TAG_LINE = /^\ufeff?([A-Z][A-Z\d]) {1,2}-[ \t]*(.*)/gm;

type Tags = [tag: string, value: string][];

function valuesOf(tags: Tags, ...names: string[]): string[] {
  return tags.filter(([tag]) => names.includes(tag)).map(([, value]) => value);
}

function authorsOf(tags: Tags): string[] {
  return valuesOf(tags, "AU", "A1").map((name) => name.split(",")[0]!);
}

function previewOf(tags: Tags): Preview {
  return {
    author: listAuthors(authorsOf(tags)),
    year: /\d{4}/.exec(valuesOf(tags, "PY", "Y1", "DA").join())?.[0],
    title: valuesOf(tags, "TI", "T1")[0],
  };
}

/** Reads RIS. A record without `ID` has the key that Pandoc makes up for it, and an empty span. */
export function readRis(text: string): Reading {
  const entries: BibliographyEntry[] = [];
  const problems: BibliographyProblem[] = [];
  let record: { tags: Tags; key?: string; start: number; end: number } | undefined;

  function close(isEnded: boolean): void {
    if (!record) return;
    const { tags, start, end } = record;
    if (!isEnded) problems.push({ message: "a record does not end with 'ER  -'", offset: start });
    const key = record.key ?? [...authorsOf(tags), previewOf(tags).year ?? []].flat().join("_");
    entries.push({ key, start, end, preview: () => previewOf(tags) });
    record = undefined;
  }

  for (const { 0: line, 1: tag, 2: written, index } of text.matchAll(TAG_LINE)) {
    const value = written!.trimEnd();
    if (tag === "TY" || tag === "ER") close(tag === "ER");
    if (tag === "TY") record = { tags: [], start: index, end: index };
    record?.tags.push([tag!, value]);
    if (tag !== "ID" || !record) continue;
    record.key = value;
    record.start = index + line.length - written!.length;
    record.end = record.start + value.length;
  }
  close(false);
  if (entries.length === 0 && text.trim() !== "")
    problems.push({ message: "no record starts with 'TY  -'", offset: 0 });
  return { entries, problems };
}
