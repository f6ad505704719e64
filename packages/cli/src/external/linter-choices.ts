import type { LinterDefinition, Settings } from "../config/schema";
import { isTable } from "../config/tables";
import type { SettingProblem } from "../config/validate";
import { suggestion } from "../nearest-name";

/** The linters that have an adapter. */
export const LINTER_NAMES = ["ruff", "shellcheck", "eslint", "jarl", "staticcheck", "clippy"] as const;
/** Panache runs these too, so settings may name them. */
export const MISSING_LINTERS = ["arity", "fatou", "badness"] as const;

/** The name of a linter that has an adapter. */
export type LinterName = (typeof LINTER_NAMES)[number];

/** The linter of one language. */
export interface LinterChoice {
  name: LinterName;
  /** Its `[linters.<name>]` table. */
  definition: LinterDefinition | undefined;
  /** The settings file that asks for it. */
  origin: string;
}

type LinterSettings = NonNullable<Settings["linters"]>;

const isOneOf = <Name extends string>(names: readonly Name[], value: unknown): value is Name =>
  names.includes(value as Name);

/** Finds what the schema cannot see in `[linters]`. */
export function checkLinters(table: LinterSettings = {}): { errors: SettingProblem[]; warnings: SettingProblem[] } {
  const [errors, warnings]: [SettingProblem[], SettingProblem[]] = [[], []];
  for (const [key, value] of Object.entries(table)) {
    const problem = (message: string): SettingProblem => ({ path: ["linters", key], message, isUnknownKey: true });
    if (isOneOf(MISSING_LINTERS, value)) {
      warnings.push(problem(`mdfix cannot run the linter "${value}", so ${key} code is not checked`));
    } else if (isTable(value) && !isOneOf([...LINTER_NAMES, ...MISSING_LINTERS], key)) {
      const advice = suggestion(key, LINTER_NAMES) || `; a table can adjust only ${LINTER_NAMES.join(", ")}`;
      errors.push(problem(`"linters.${key}" is no linter${advice}`));
    }
  }
  return { errors, warnings };
}

/** The linters that `[linters]` asks for, by language. `originOf` names the files that set some keys. */
export function linterChoices(
  table: LinterSettings,
  originOf: (keys: string[]) => string,
): Record<string, LinterChoice> {
  const entries = Object.entries(table).flatMap(([language, name]) => {
    if (!isOneOf(LINTER_NAMES, name)) return [];
    const entry = table[name];
    return [
      [language, { name, definition: isTable(entry) ? entry : undefined, origin: originOf([language, name]) }] as const,
    ];
  });
  return Object.fromEntries(entries);
}
