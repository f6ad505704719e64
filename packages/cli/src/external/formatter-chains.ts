import type { FormatterDefinition, Settings } from "../config/schema";
import { isTable } from "../config/tables";
import type { SettingProblem } from "../config/validate";
import { suggestion } from "../nearest-name";
import { canonicalLanguage } from "./languages";
import { type CodeStyleArgs, PRESETS } from "./presets";

/** A formatter with nothing left to inherit. */
export interface Formatter {
  name: string;
  cmd: string;
  args: string[];
  /** Those of `args` that the settings wrote. */
  ownArgs: string[];
  stdin: boolean;
  codeStyleArgs: CodeStyleArgs;
  /** The settings file that asks for it. */
  origin: string;
}

/** The formatters to run in order, by the language as the settings spell it, in lower case. */
export type FormatterChains = Record<string, Formatter[]>;

type FormatterSettings = NonNullable<Settings["formatters"]>;

interface Resolution {
  chains: FormatterChains;
  errors: SettingProblem[];
  warnings: SettingProblem[];
}

/** A table with `cmd` and `args` may be older than the preset of its name, and means standard input. Not so with these. */
const ALWAYS_IN_PLACE = ["air", "styler"];

function inherit(name: string, definition: FormatterDefinition = {}, origin = ""): Formatter | undefined {
  const preset = PRESETS.get(name);
  const cmd = definition.cmd ?? preset?.cmd;
  if (cmd === undefined) return undefined;
  const { "prepend-args": before = [], args = preset?.args ?? [], "append-args": after = [] } = definition;
  const isOwn = definition.cmd !== undefined && definition.args !== undefined;
  return {
    name,
    cmd,
    args: [...before, ...args, ...after],
    ownArgs: [...before, ...(definition.args ?? []), ...after],
    stdin: definition.stdin ?? (isOwn && !ALWAYS_IN_PLACE.includes(name) ? true : (preset?.stdin ?? true)),
    // A preset's flags would mean nothing to another program.
    codeStyleArgs: { ...(!isOwn && preset?.codeStyleArgs), ...definition["code-style-args"] },
    origin,
  };
}

/** Resolves `[formatters]`. A language whose chain has a fault is left out whole. */
export function checkFormatters(table: FormatterSettings = {}, originOf?: (keys: string[]) => string): Resolution {
  const definitions = new Map<string, FormatterDefinition>();
  const languages = new Map<string, string[]>();
  for (const [key, value] of Object.entries(table)) {
    if (isTable(value)) definitions.set(key, value);
    else languages.set(key, [value].flat());
  }

  const { chains, errors, warnings }: Resolution = { chains: {}, errors: [], warnings: [] };
  const problem = (key: string, message: string): SettingProblem => ({
    path: ["formatters", key],
    message,
    isUnknownKey: true,
  });
  for (const [name, definition] of definitions) {
    if (inherit(name, definition)) continue;
    errors.push(
      problem(name, `"formatters.${name}" is no preset, so it needs a "cmd"${suggestion(name, PRESETS.keys())}`),
    );
  }
  for (const [language, names] of languages) {
    const chain = names.flatMap((name) => {
      const definition = definitions.get(name);
      const supported = definition?.cmd === undefined ? PRESETS.get(name)?.languages : undefined;
      if (supported && !supported.includes(canonicalLanguage(language))) {
        warnings.push(problem(language, `"${name}" does not format ${language}, only ${supported.join(", ")}`));
        return [];
      }
      if (!definition && !supported) {
        const advice =
          suggestion(name, [...definitions.keys(), ...PRESETS.keys()]) || `; define it in [formatters.${name}]`;
        errors.push(problem(language, `"formatters.${language}" names the unknown formatter "${name}"${advice}`));
      }
      return inherit(name, definition, originOf?.([language, name])) ?? [];
    });
    if (chain.length === names.length) chains[language.toLowerCase()] = chain;
  }
  return { chains, errors, warnings };
}

/** The chains that `[formatters]` asks for, if any. `originOf` names the files that set some keys. */
export function formatterChains(
  table: FormatterSettings,
  originOf: (keys: string[]) => string,
): FormatterChains | undefined {
  const { chains } = checkFormatters(table, originOf);
  return Object.keys(chains).length > 0 ? chains : undefined;
}

/** The chain for a code block's language: the one under that very name, else one under an alias. */
export function chainFor(chains: FormatterChains, language: string): Formatter[] {
  const name = language.toLowerCase();
  if (Object.hasOwn(chains, name)) return chains[name]!;
  const canonical = canonicalLanguage(name);
  return Object.entries(chains).find(([key]) => canonicalLanguage(key) === canonical)?.[1] ?? [];
}
