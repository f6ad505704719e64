import { parse as parseToml } from "smol-toml";
import { parseDocument, type Tags, type YAMLSeq } from "yaml";
import type { Files } from "../files";
import { extensionOf } from "../paths";
import type { Problem } from "../site";
import { locateJsonError } from "./json-error";

/** A table of settings. */
export type Table = Readonly<Record<string, unknown>>;

/** Stands for a value that only the environment of a build gives. */
export const UNKNOWN = Symbol("unknown");

/** MkDocs's `!ENV NAME` and `!ENV [NAME, default]`. Other tags, such as `!!python/name`, leave their text. */
const TAGS: Tags = [
  { tag: "!ENV", resolve: () => UNKNOWN },
  {
    tag: "!ENV",
    collection: "seq",
    resolve: (list) => ((list as YAMLSeq).items.length > 1 ? (list as YAMLSeq).items.at(-1) : UNKNOWN),
  },
];

type Parsed = { table: Table } | { line?: number; cause: string };

function parseYaml(text: string): Parsed {
  const options = { customTags: TAGS, merge: true, uniqueKeys: false, strict: false, prettyErrors: false } as const;
  const document = parseDocument(text, { ...options, logLevel: "silent" });
  // The generators' own parsers let a closing bracket or quoted text go on at any indentation.
  const isClosed = text.split(/[[{]/).length === text.split(/[\]}]/).length;
  const error = document.errors.find(({ code }) => !(code === "BAD_INDENT" && isClosed) && code !== "MULTIPLE_DOCS");
  if (error) return { line: text.slice(0, error.pos[0]).split("\n").length, cause: error.message };
  return { table: tableOf(document.toJS({ maxAliasCount: 10_000 })) };
}

/** Parses YAML, TOML or JSON, as the extension with its dot says. */
export function parseData(text: string, extension: string): Parsed {
  const source = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  try {
    if (extension === ".toml") return { table: parseToml(source, { integersAsBigInt: "asNeeded" }) };
    return extension === ".json" ? { table: tableOf(JSON.parse(source)) } : parseYaml(source);
  } catch (error) {
    if (extension === ".json") return locateJsonError(source, error as Error);
    const { message, line } = error as Error & { line?: number };
    return { line, cause: message.split("\n")[0]! };
  }
}

/** A language server asks again at every keystroke, mostly about the same text. */
const recent = new Map<string, { text: string; parsed: Parsed }>();
const MAX_RECENT = 64;

/** The table in a YAML, TOML or JSON file. If there is none to read, it adds the reason to `problems`. */
export function readData(path: string, files: Files, problems: Problem[]): Table | undefined {
  const text = files.read(path);
  if (text !== undefined && recent.get(path)?.text !== text) {
    if (recent.size >= MAX_RECENT) recent.clear();
    recent.set(path, { text, parsed: parseData(text, extensionOf(path)) });
  }
  const parsed = text === undefined ? { cause: "the file cannot be read" } : recent.get(path)!.parsed;
  if ("table" in parsed) return parsed.table;
  problems.push({ path, line: parsed.line, message: `${parsed.cause}; the site's pages get the cautious reading` });
  return undefined;
}

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** The value if it is a table, else an empty one. */
export function tableOf(value: unknown): Table {
  return isTable(value) ? value : {};
}

/** The value at a path of keys. */
export function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((above, key) => (isTable(above) && Object.hasOwn(above, key) ? above[key] : undefined), value);
}

/** The string or number at a path of keys. */
export function textAt(value: unknown, ...keys: string[]): string | undefined {
  const found = at(value, ...keys);
  return typeof found === "string" || typeof found === "number" ? String(found) : undefined;
}

/** The items of the list at a path of keys. A single value counts as a list of one. */
export function listAt(value: unknown, ...keys: string[]): readonly unknown[] {
  const found = at(value, ...keys);
  return Array.isArray(found) ? found : found === undefined || found === null ? [] : [found];
}

/** The strings in the list at a path of keys. */
export function textsAt(value: unknown, ...keys: string[]): string[] {
  return listAt(value, ...keys).flatMap((item) => textAt(item) ?? []);
}

/** An alias can make a table hold itself. */
const MAX_DEPTH = 12;

/** Merges tables key by key. Anything else in `over` replaces what is under it. */
export function merged(under: Table, over: Table, depth = MAX_DEPTH): Table {
  const entries = Object.entries(over).map(([key, value]): [string, unknown] => {
    const below = at(under, key);
    return [key, depth > 0 && isTable(below) && isTable(value) ? merged(below, value, depth - 1) : value];
  });
  return { ...under, ...Object.fromEntries(entries) };
}

/** The value at a path of keys in lower case, for a program to which their case is nothing. */
export function atAnyCase(value: unknown, ...keys: string[]): unknown {
  const step = (above: unknown, key: string): unknown =>
    Object.entries(tableOf(above)).findLast(([name]) => name.toLowerCase() === key)?.[1];
  return keys.reduce(step, value);
}
