import { isMap, isNode, isSeq } from "yaml";
import { field, itemsOf, readYaml, textOf, type Yaml } from "../yaml";
import { listAuthors, type Preview } from "./preview";
import type { BibliographyEntry, Reading } from "./types";

function get(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

function asText(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

function previewOf(item: unknown): Preview {
  const people = [get(item, "author") ?? get(item, "editor") ?? []].flat();
  return {
    author: listAuthors(people.flatMap((it) => asText(get(it, "family") ?? get(it, "literal") ?? it) ?? [])),
    year: /\d{4}/.exec(JSON.stringify(get(item, "issued") ?? ""))?.[0],
    title: asText(get(item, "title")),
  };
}

/** The entries in a YAML list of CSL items. */
export function entriesIn(list: unknown, yaml: Yaml): BibliographyEntry[] {
  return itemsOf(list).flatMap((item) => {
    const id = field(item, "id");
    const key = textOf(id);
    return key && isNode(item) ? { key, ...yaml.spanOf(id), preview: () => previewOf(item.toJSON()) } : [];
  });
}

/** The YAML parser takes two seconds for 10,000 entries. Above this length, only the ids are looked for. */
const MAX_PARSED_LENGTH = 200_000;

/** The entries of a list in block style, each parsed when its preview is wanted. Nothing if one has no simple id. */
function skimEntries(text: string): BibliographyEntry[] | undefined {
  const indent = /^( *)- /m.exec(text)?.[1];
  if (indent === undefined) return undefined;
  const idLine = new RegExp(`^(${indent}[- ] id: +(["']?))([^\\s"'\\\\&*!|>[{][^\\s"'\\\\]*)\\2[ \\t]*$`, "m");
  const starts = Array.from(text.matchAll(new RegExp(`^${indent}- `, "gm")), ({ index }) => index);
  const entries: BibliographyEntry[] = [];
  for (const [at, itemStart] of starts.entries()) {
    const item = text.slice(itemStart, starts[at + 1]);
    const match = idLine.exec(item);
    if (!match) return undefined;
    const key = match[3]!;
    const start = itemStart + match.index + match[1]!.length;
    const preview = (): Preview => readCslYaml(item.slice(0, MAX_PARSED_LENGTH)).entries[0]?.preview() ?? previewOf({});
    entries.push({ key, start, end: start + key.length, preview });
  }
  return entries;
}

/** Reads CSL YAML: a list of items, on its own or under `references`. */
export function readCslYaml(text: string): Reading {
  const skimmed = text.length > MAX_PARSED_LENGTH ? skimEntries(text) : undefined;
  if (skimmed) return { entries: skimmed, problems: [] };
  // Pandoc writes it as a metadata block, whose closing fence would start a second YAML document.
  const yaml = readYaml(text.trimEnd().replace(/\n---$/, ""));
  const { root, error } = yaml;
  const list = isMap(root) ? field(root, "references") : root;
  const entries = entriesIn(list, yaml);
  if (error) return { entries, problems: [{ message: error.message, offset: error.start }] };
  const isList = root === null || isSeq(list);
  return { entries, problems: isList ? [] : [{ message: "expected a list of references", offset: 0 }] };
}

const JSON_TOKEN = /"id"\s*:\s*("(?:[^"\\]|\\.)*"|[\d.]+)|("items"\s*:\s*\[)|"(?:[^"\\]|\\.)*"|[{}[\]]/g;

/** The entries of the items, which stand in `text` as its top array or as its top object's `items`. */
function jsonEntries(text: string, items: readonly unknown[], isWrapped: boolean): BibliographyEntry[] {
  const entries: BibliographyEntry[] = [];
  const listDepth = isWrapped ? 2 : 1;
  let isInList = !isWrapped;
  let depth = 0;
  let itemCount = 0;
  for (const { 0: token, 1: id, 2: opensItems, index } of text.matchAll(JSON_TOKEN)) {
    if (opensItems && depth === 1) isInList = true;
    if (isInList && token === "{" && depth === listDepth) itemCount++;
    if (opensItems || token === "{" || token === "[") depth++;
    else if (token === "}" || token === "]") isInList = --depth >= listDepth && isInList;
    else if (id && isInList && depth === listDepth + 1) {
      const item: unknown = items[itemCount - 1];
      const quotes = id.startsWith('"') ? 1 : 0;
      const end = index + token.length;
      const key = String(JSON.parse(id));
      entries.push({ key, start: end - id.length + quotes, end: end - quotes, preview: () => previewOf(item) });
    }
  }
  return entries;
}

/** Reads CSL JSON: an array of items, on its own or under `items`. */
export function readCslJson(text: string): Reading {
  let top: unknown;
  try {
    top = JSON.parse(text.replace(/^\ufeff/, " "));
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.length : 0));
    return { entries: [], problems: [{ message: "it is not valid JSON", offset }] };
  }
  const items = Array.isArray(top) ? top : get(top, "items");
  if (!Array.isArray(items)) return { entries: [], problems: [{ message: "expected an array of items", offset: 0 }] };
  return { entries: jsonEntries(text, items, items !== top), problems: [] };
}
