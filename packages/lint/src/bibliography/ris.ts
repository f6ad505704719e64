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

/** Each author up to the first comma or space, and then each date as written: `van_Lee_2020`. */
function madeUpKey(tags: Tags): string {
  const authors = valuesOf(tags, "AU", "A1").map((name) => name.split(/[,\s]/)[0]);
  return [authors.join("_"), ...valuesOf(tags, "PY", "Y1")].join("_");
}

/** Reads RIS. A record without `ID` has the key that Pandoc makes up for it, and an empty span. */
export function readRis(text: string): Reading {
  const entries: BibliographyEntry[] = [];
  const problems: BibliographyProblem[] = [];
  let record: { tags: Tags; key?: string; start: number; end: number } | undefined;
  const repeats = new Map<string, number>();

  /** `Lee_2020`, then `Lee_2020a`, `Lee_2020b`. */
  function numbered(key: string): string {
    const count = repeats.get(key) ?? 0;
    repeats.set(key, count + 1);
    return count === 0 ? key : key + String.fromCharCode("a".charCodeAt(0) + count - 1);
  }

  function close(isEnded: boolean): void {
    if (!record) return;
    const { tags, start, end } = record;
    if (!isEnded) problems.push({ message: "a record does not end with 'ER  -'", offset: start });
    const key = record.key || numbered(madeUpKey(tags));
    if (record.key) numbered(record.key);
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
