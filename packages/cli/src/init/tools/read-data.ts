import JSON5 from "json5";
import { existsSync, statSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { parse as parseToml, TomlError } from "smol-toml";
import { parse as parseYaml, YAMLError } from "yaml";
import { readSettingsText } from "../../config/settings-files";
import { isTable, type Table } from "../../config/tables";
import { InputError } from "../../errors";
import { exportedLiteral } from "./script-literal";
import { asStrings } from "./tool";

/** Another tool's settings file. */
export interface DataFile {
  /** The path as messages show it. */
  name: string;
  data: Table;
}

const yaml = (text: string): unknown => parseYaml(text, { logLevel: "error", uniqueKeys: false, merge: true });

/** A file such as `.prettierrc` may be JSON, perhaps with comments, or YAML. */
function jsonOrYaml(text: string): unknown {
  if (!/^\s*(?:\{|\/[/*])/.test(text)) return yaml(text);
  try {
    return JSON5.parse(text);
  } catch (error) {
    if (/^\s*\{\s*"|^\s*\//.test(text)) throw error;
    return yaml(text);
  }
}

function parserFor(path: string): (text: string) => unknown {
  const extension = extname(path);
  if (/^\.[cm]?[jt]s$/.test(extension)) return exportedLiteral;
  if (extension.startsWith(".json")) return (text) => (text.trim() === "" ? {} : JSON5.parse(text));
  return extension === ".toml" ? parseToml : /^\.ya?ml$/.test(extension) ? yaml : jsonOrYaml;
}

function describeSyntaxError(name: string, error: Error): string {
  const { lineNumber } = error as { lineNumber?: number };
  const line =
    error instanceof TomlError ? error.line : error instanceof YAMLError ? error.linePos?.[0].line : lineNumber;
  const cause = error.message.split("\n")[0]!.replace(/^JSON5: | at (?:line \d+, column |\d+:)\d+:?$/g, "");
  return `${name}${line ? `:${line}` : ""}: ${cause}`;
}

/** A file's text, with `\n` for each line ending. */
export function readText(path: string): { name: string; text: string } {
  const { name, text } = readSettingsText(path, "latin1");
  return { name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

/** Reads JSON with or without comments, YAML, TOML, or the literals of a script. Any value but a table counts as empty. */
export function readData(path: string): DataFile {
  const { name, text } = readText(path);
  try {
    const data = parserFor(path)(text);
    return { name, data: isTable(data) ? data : {} };
  } catch (error) {
    throw new InputError(describeSyntaxError(name, error as Error));
  }
}

/** Reads a file that many tools share, if it is there and has the word: another's syntax error is not our business. */
export function readDataMentioning(path: string, word: string): DataFile | undefined {
  return existsSync(path) && readText(path).text.includes(word) ? readData(path) : undefined;
}

/** The file that an entry of `extends` names, if it is at hand: a URL is not, nor a package that is not installed. */
export function baseNamed(written: string, path: string): string | undefined {
  const candidates = [written, `node_modules/${written}`, `node_modules/${written}.json`];
  return candidates
    .map((name) => resolve(dirname(path), name))
    .find((file) => existsSync(file) && statSync(file).isFile());
}

/** The tables of the files that `data` names under `extends`, the base first, and then `data`. */
export function withBases(data: Table, path: string, seen = new Set([path])): Table[] {
  const bases = asStrings(data.extends).flatMap((written) => {
    const base = baseNamed(written, path);
    return base === undefined || seen.has(base) ? [] : withBases(readData(base).data, base, seen.add(base));
  });
  return [...bases, data];
}
