// The way into the schema and the TOML parser. The bundle loads this file only for a run that has settings.
import { locateJsonError } from "@mdfix/sites/internal";
import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { parse as parseToml, TomlError } from "smol-toml";
import { describeError, InputError } from "../errors";
import { checkFormatters } from "../external/formatter-chains";
import { checkLinters } from "../external/linter-choices";
import { assertKnownEncoding } from "../files/encoding";
import { translatePanache } from "./panache/translate";
import type { Settings } from "./schema";
import { extendedPath } from "./settings-chain";
import { readSettingsText } from "./settings-files";
import { isTable, mergeTables, type Table } from "./tables";
import { FORMAT_KEYS, validateSettings, type SettingProblem } from "./validate";

export { defaultSettings } from "./schema";

/** A `key=value` from the command line, with the flag that gave it. */
export interface Override {
  flag: string;
  assignment: string;
}

/** A settings file, decoded. */
export interface SettingsText {
  /** The path as messages show it. */
  name: string;
  text: string;
  /** Panache knows keys and presets that we lack, so in its file they are only warnings. */
  isPanache: boolean;
}

/** The line that sets a key, found by the last part of its path that the text spells out. */
function lineOfKey(text: string, path: string[]): number | undefined {
  const lines = text.split("\n");
  let found = -1;
  for (const [depth, key] of path.entries()) {
    if (depth === 1 && path[0] === "overrides") {
      const heads = lines.flatMap((line, index) => (/^\s*\[\[\s*overrides\s*\]\]/.test(line) ? [index] : []));
      found = heads[Number(key)] ?? found;
      continue;
    }
    const name = key.replace(/[^\w-]/g, "\\$&");
    const mention = new RegExp(`^[^#]*?(?<![\\w-])["']?${name}["']?\\s*[=:.\\]]`);
    const next = lines.findIndex((line, index) => index >= found && mention.test(line));
    if (next >= 0) found = next;
  }
  return found < 0 ? undefined : found + 1;
}

function describeSyntaxError(error: Error, text: string): string {
  const { line, column, cause } =
    error instanceof TomlError ? { ...error, cause: error.message.split("\n")[0] } : locateJsonError(text, error);
  return `${line}:${column}: ${cause}`;
}

function parseDocument(name: string, text: string): Table {
  let document: unknown;
  try {
    document = name.toLowerCase().endsWith(".json") ? JSON.parse(text) : parseToml(text);
  } catch (error) {
    throw new InputError(`${name}:${describeSyntaxError(error as Error, text)}`);
  }
  if (basename(name) === "package.json" && isTable(document)) document = document.mdfix ?? {};
  if (!isTable(document)) throw new InputError(`${name}: the settings must be an object`);
  delete document.$schema;
  return document;
}

function checkTools({ formatters, linters }: Settings): { errors: SettingProblem[]; warnings: SettingProblem[] } {
  const checks = [checkFormatters(formatters), checkLinters(linters)];
  return { errors: checks.flatMap(({ errors }) => errors), warnings: checks.flatMap(({ warnings }) => warnings) };
}

function checkEncoding({ encoding }: Settings): SettingProblem[] {
  try {
    assertKnownEncoding(encoding);
    return [];
  } catch (error) {
    return [{ path: ["encoding"], message: (error as Error).message, isUnknownKey: false }];
  }
}

function validatePanache(document: Table, listedFlavors?: Set<unknown>): ReturnType<typeof validateSettings> {
  const translation = translatePanache(document, listedFlavors);
  const { settings, problems } = validateSettings(translation.data);
  return { settings, problems: [...translation.problems, ...problems] };
}

/** The valid settings of one file. */
export interface SettingsFile extends SettingsText {
  settings: Settings;
}

function locate({ name, text }: SettingsText, { path, message }: Pick<SettingProblem, "path" | "message">): string {
  const line = lineOfKey(text, basename(name) === "package.json" ? ["mdfix", ...path] : path);
  return `${name}${line ? `:${line}` : ""}: ${message}`;
}

/**
 * Parses and validates a settings file and those that it extends, given the command line's settings. The base comes
 * first in the result. Throws all their faults as one error.
 */
export function readSettingsChain(path: string, overrides: Settings, warn: (message: string) => void): SettingsFile[] {
  const files: SettingsFile[] = [];
  const errors: string[] = [];
  const report = (file: SettingsFile, problem: SettingProblem): void => {
    if (file.isPanache && problem.isUnknownKey) warn(locate(file, problem));
    else errors.push(locate(file, problem));
  };

  const chain: string[] = [];
  const listedFlavors = new Set<unknown>();
  for (let next: string | undefined = path; next !== undefined;) {
    const source = readSettingsText(next, overrides.encoding);
    const text = source.text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
    const isPanache = source.isPanache || files[0]?.isPanache === true;
    const document = parseDocument(source.name, text);
    const { settings, problems } = isPanache ? validatePanache(document, listedFlavors) : validateSettings(document);
    const file = { ...source, text, settings, isPanache };
    files.unshift(file);
    for (const problem of [...problems, ...checkEncoding(settings)]) report(file, problem);
    if (settings.extend === undefined) break;
    chain.push(realpathSync(next));
    try {
      next = extendedPath(settings.extend, chain);
    } catch (error) {
      throw new InputError([...errors, locate(file, { path: ["extend"], message: describeError(error) })].join("\n"));
    }
  }

  // One file may define a formatter that another uses.
  const tools = checkTools([...files.map(({ settings }) => settings), overrides].reduce(mergeTables));
  const fileWith = ({ path: [table, key] }: SettingProblem): SettingsFile =>
    files.findLast(({ settings }) => key! in (settings[table as "formatters" | "linters"] ?? {})) ?? files.at(-1)!;
  for (const problem of tools.errors) report(fileWith(problem), problem);
  if (errors.length > 0) throw new InputError(errors.join("\n"));
  for (const problem of tools.warnings) warn(locate(fileWith(problem), problem));
  return files;
}

/** Checks the tools that the command line names, for a run without a settings file. */
export function checkOverridesAlone(overrides: Settings, warn: (message: string) => void): void {
  const { errors, warnings } = checkTools(overrides);
  if (errors[0]) throw new InputError(`-o: ${errors[0].message}`);
  for (const { message } of warnings) warn(`-o: ${message}`);
}

function tryToml(text: string): Table | undefined {
  try {
    return parseToml(text);
  } catch {
    return undefined;
  }
}

function parseOverride({ flag, assignment }: Override): Settings {
  const [, key, value] = /^((?:"[^"]*"|[^="])+)=(.*)$/s.exec(assignment) ?? [];
  if (key === undefined || value === undefined) throw new InputError(`${flag} needs key=value, not "${assignment}"`);
  if (/^\s*(?:extend|overrides)\s*$/.test(key)) throw new InputError(`${flag}: "${key}" works in a settings file only`);
  const fullKey = FORMAT_KEYS.includes(key.trim()) ? `format.${key}` : key;
  // A shell user writes `sentence` and `tables,ellipsis` where TOML wants quotes and brackets.
  const spellings = [value, JSON.stringify(value), JSON.stringify(value.split(",").filter(Boolean))];
  if (/^(?:yes|on|1|no|off|0)$/i.test(value)) spellings.push(String(/^(?:yes|on|1)$/i.test(value)));
  // No file tells here whose names are meant, so Panache's come second.
  const readings = [validateSettings, (document: Table) => validatePanache(document)].flatMap((validate) =>
    spellings
      .map((spelling) => tryToml(`${fullKey}=${spelling}`))
      .filter(isTable)
      .map(validate),
  );
  if (readings.length === 0) throw new InputError(`${flag}: "${key}" is not a key; quote a part that is not a word`);

  const valid = readings.find(({ problems }) => problems.length === 0);
  const faults = valid ? checkEncoding(valid.settings) : readings.flatMap(({ problems }) => problems);
  const fault = faults.find(({ message }) => message.includes("did you mean")) ?? faults[0];
  if (fault) throw new InputError(`${flag}: ${fault.message}`);
  return valid!.settings;
}

/** Validates the settings of the command line. A later one wins. */
export function parseOverrides(overrides: Override[]): Settings {
  return overrides.map(parseOverride).reduce(mergeTables, {});
}
