import { existsSync } from "node:fs";
import { join } from "node:path";
import { isTable, type Table } from "../../config/tables";
import type { Reasoned, StyleKey, StyleValue } from "../house-style";

/**
 * How surely a tool stands for a value.
 *
 * - `written`: its settings say so.
 * - `implied`: that is what it does unless it is told otherwise.
 * - `hint`: it is a good guess where the pages show no habit.
 */
export type Firmness = "written" | "implied" | "hint";

/** What a tool says about one setting. */
export interface Statement extends Reasoned<StyleValue> {
  firmness: Firmness;
}

type Meanings = Record<string, StyleValue> | ((value: unknown) => StyleValue | undefined);

/** The tools' words for having no preference. */
const LEAVING_OPEN: unknown[] = ["consistent", "one_or_ordered", "any", "auto", "keep", "system", "unset"];

/** What a tool says about some files. Patterns are mdfix's, and start at the tool's folder. */
export class Advice {
  readonly style: Partial<Record<StyleKey, Statement>> = {};
  readonly rules: Record<string, Reasoned<boolean>> = {};

  /** The options whose value has no meaning that we know. */
  readonly unread: { option: string; value: unknown }[] = [];

  /** `source` is the file that says it. Without `files`, it is about all. */
  constructor(
    readonly source: string,
    public files?: string[],
  ) {}

  /** Records a value, unless there is none. `why` names the option or the default that it comes from. */
  say(key: StyleKey, value: StyleValue | undefined, why: string, firmness: Firmness = "written"): void {
    if (value !== undefined) this.style[key] = { value, firmness, origin: `${this.source}: ${why}` };
  }

  /** Records what an option's value means, if it is set. `meanings` has our value for each of the tool's. */
  read(key: StyleKey, option: string, value: unknown, meanings: Meanings, firmness?: Firmness): void {
    const meaning = typeof meanings === "function" ? meanings(value) : translate(value, meanings);
    this.say(key, meaning, option, firmness);
    if (meaning === undefined && value !== undefined && !LEAVING_OPEN.includes(value))
      this.unread.push({ option, value });
  }
}

/** What a tool's settings in one folder come to. */
export interface ToolSettings {
  /** A later entry wins. */
  advice: Advice[];
  /** Patterns of the files that the tool skips. */
  ignored: Reasoned<string>[];
}

/** Reads a tool's settings in this very folder, if it has any there. Throws an `InputError` for a broken file. */
export type ToolReader = (folder: string, isTop: boolean) => ToolSettings | undefined;

/** The path of the first of these files that the folder has. */
export function firstFileIn(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** The value if it is a table, and else an empty one. */
export const asTable = (value: unknown): Table => (isTable(value) ? value : {});

/** The strings of a value that is one string or a list. */
export const asStrings = (value: unknown): string[] =>
  [value].flat().filter((item): item is string => typeof item === "string" && item !== "");

/** The value if it can be a line width. */
export function asWidth(value: unknown): number | undefined {
  const width = typeof value === "string" ? Number(value) : value;
  return typeof width === "number" && Number.isInteger(width) && width >= 1 && width <= 1_000_000 ? width : undefined;
}

/** Our value for one of a tool's. */
export function translate(value: unknown, names: Record<string, StyleValue>): StyleValue | undefined {
  return typeof value === "string" && Object.hasOwn(names, value) ? names[value] : undefined;
}

/** Our `line-ending` for a tool's. */
export const LINE_ENDINGS = { lf: "lf", crlf: "crlf" };
