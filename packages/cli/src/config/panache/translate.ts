import { FLAVORS } from "@mdfix/core/internal";
import * as v from "valibot";
import { LINTER_NAMES, MISSING_LINTERS } from "../../external/linter-choices";
import { toggle } from "../schema";
import { isTable, mergeTables, type Table } from "../tables";
import { problemOfValue, type SettingProblem } from "../validate";
import { FLAVOR_PATTERNS, FLAVOR_SPELLINGS, IDLE_EXTENSIONS, PANACHE_KEYS, PANACHE_TABLES } from "./keys";

/** Panache's settings under our names, yet to be validated. */
interface Translation {
  data: Table;
  /** Those with `isUnknownKey` are about what mdfix lacks, and the others about what Panache refuses too. */
  problems: SettingProblem[];
}

const ourFlavor = (name: unknown): unknown => FLAVOR_SPELLINGS.get(name) ?? name;

function mapTable(table: Table, entry: (key: string, value: unknown) => [string, unknown][]): Table {
  return Object.fromEntries(Object.entries(table).flatMap(([key, value]) => entry(key, value)));
}

/** Tables whose own keys are the user's words: patterns, languages and names. */
const FREE_KEYS = ["flavor-overrides", "formatters", "linters"];

/** Before 3.0, Panache took `line_width` too. An empty string in a list of words or patterns means nothing. */
function respell(table: Table, hasFreeKeys = false): Table {
  return mapTable(table, (written, value) => {
    const key = hasFreeKeys ? written : written.replaceAll("_", "-");
    if (Array.isArray(value) && !key.endsWith("args")) return [[key, value.filter((item) => item !== "")]];
    return [[key, isTable(value) ? respell(value, FREE_KEYS.includes(key)) : value]];
  });
}

class Translator implements Translation {
  data: Table;
  readonly problems: SettingProblem[] = [];

  constructor(document: Table) {
    this.data = respell(document);
  }

  run(replacedFlavors: Set<unknown>): Translation {
    for (const name of PANACHE_TABLES) {
      if (!(name in this.data) || isTable(this.data[name])) continue;
      this.problems.push({ path: [name], message: `"${name}" must be a table`, isUnknownKey: false });
      delete this.data[name];
    }
    const { style, format = {} } = this.data;
    if (isTable(style) && isTable(format)) this.data.format = mergeTables(style, format);
    delete this.data.style;

    this.translateKeys();
    this.translateFlavors(replacedFlavors);
    const { extensions, formatters, linters } = this.data;
    if (isTable(extensions)) this.data.extensions = this.translateExtensions(extensions, ["extensions"]);
    if (isTable(formatters)) this.data.formatters = translatePresetKeys(formatters);
    if (isTable(linters)) this.data.linters = this.withKnownLinters(linters);
    for (const name of PANACHE_TABLES) {
      for (const key of Object.keys(this.data[name] ?? {})) this.lacks([name, key], `unknown key "${name}.${key}"`);
      delete this.data[name];
    }
    return this;
  }

  private lacks(path: string[], message: string): void {
    this.problems.push({ path, message, isUnknownKey: true });
  }

  private isValid(schema: v.GenericSchema, value: unknown, path: string[]): boolean {
    const problem = problemOfValue(schema, value, path);
    if (problem) this.problems.push(problem);
    return !problem;
  }

  private translateKeys(): void {
    let translated: Table = {};
    for (const [name, { accepts, means }] of Object.entries(PANACHE_KEYS)) {
      const path = name.split(".");
      const table = path.length > 1 ? this.data[path[0]!] : this.data;
      if (!isTable(table) || !(path.at(-1)! in table)) continue;
      const value = table[path.at(-1)!];
      delete table[path.at(-1)!];
      const meaning = this.isValid(accepts, value, path) ? means?.(value as never) : undefined;
      if (typeof meaning === "string") this.lacks(path, `"${name}" has no effect: ${meaning}`);
      else if (meaning) translated = mergeTables(translated, meaning);
    }
    this.data = mergeTables(this.data, translated);
  }

  /** `[flavors]` is `[flavor-overrides]` the other way round, and wins over it. */
  private translateFlavors(replaced: Set<unknown>): void {
    const { flavor, flavors = {}, "flavor-overrides": overrides = {} } = this.data;
    delete this.data.flavors;
    if (flavor !== undefined) this.data.flavor = ourFlavor(flavor);
    const listed = new Map<string, unknown>();
    for (const [written, patterns] of Object.entries(flavors as Table)) {
      const [name, path] = [ourFlavor(written), ["flavors", written]];
      if (!this.isValid(v.picklist(FLAVORS), name, path) || !this.isValid(FLAVOR_PATTERNS, patterns, path)) continue;
      if (replaced.has(name)) continue;
      replaced.add(name);
      for (const pattern of patterns as string[]) {
        const other = listed.get(pattern) ?? name;
        const message = `"flavors" has the pattern "${pattern}" under both ${other as string} and ${written}`;
        if (other !== name) this.problems.push({ path, message, isUnknownKey: false });
        listed.set(pattern, name);
      }
    }
    if (!isTable(overrides)) return;
    const all = {
      ...mapTable(overrides, (pattern, name) => [[pattern, ourFlavor(name)]]),
      ...Object.fromEntries(listed),
    };
    if (Object.keys(all).length > 0) this.data["flavor-overrides"] = all;
  }

  /** Panache takes any name here. */
  private withKnownLinters(linters: Table): Table {
    const known: readonly string[] = [...LINTER_NAMES, ...MISSING_LINTERS];
    return mapTable(linters, (language, name) => {
      if (typeof name !== "string" || known.includes(name)) return [[language, name]];
      this.lacks(["linters", language], `mdfix has no linter "${name}", so ${language} code is not linted`);
      return [];
    });
  }

  private translateExtensions(table: Table, path: string[]): Table {
    return mapTable(table, (key, value) => {
      if (IDLE_EXTENSIONS.includes(key)) return (this.isValid(toggle, value, [...path, key]), []);
      return [[ourFlavor(key) as string, isTable(value) ? this.translateExtensions(value, [...path, key]) : value]];
    });
  }
}

/** Before 3.0, `[formatters.r]` with `preset = "air"` stood for `r = "air"`, and `enabled = false` for none. */
function translatePresetKeys(formatters: Table): Table {
  return mapTable(formatters, (key, value) => {
    if (!isTable(value)) return [[key, value]];
    const { enabled, ...definition } = value;
    if (enabled === false) return [];
    return [[key, Object.keys(definition).join() === "preset" ? definition.preset : definition]];
  });
}

/**
 * Gives Panache's keys and spellings our names. `replacedFlavors` collects the flavors that `[flavors]` has a list
 * for, as that list replaces the one of a file further up an `extend` chain.
 */
export function translatePanache(document: Table, replacedFlavors = new Set<unknown>()): Translation {
  return new Translator(document).run(replacedFlavors);
}
