import { DEFAULT_STYLE, type HouseStyle, type Reasoned, type Section } from "./house-style";

const KEYS = Object.keys(DEFAULT_STYLE);
const TOP_LEVEL_KEYS = ["line-width", "line-ending"];

/** TOML's strings are JSON's, but that it also wants DEL escaped. */
const tomlValue = (value: unknown): string => JSON.stringify(value).replaceAll("\x7f", "\\u007f");

/** The name of a file may hold anything, and a comment no control character. */
const comment = (text: string): string => `  # ${text.replace(/\p{Cc}/gu, " ")}`;

const assignments = (entries: [string, Reasoned<unknown>][]): string[] =>
  entries.map(([key, { value, origin }]) => `${key} = ${tomlValue(value)}${comment(origin)}`);

function filesAssignment(files: string[]): string {
  const oneLine = `files = [${files.map(tomlValue).join(", ")}]`;
  return oneLine.length <= 80
    ? oneLine
    : `files = [\n${files.map((pattern) => `  ${tomlValue(pattern)},\n`).join("")}]`;
}

function linesOf({ style, rules }: Section, prefix: string): { own: string[]; tables: string[][] } {
  const entries = Object.entries(style).sort(([a], [b]) => KEYS.indexOf(a) - KEYS.indexOf(b));
  const table = (name: string, lines: string[]): string[][] =>
    lines.length > 0 ? [[`[${prefix}${name}]`, ...lines]] : [];
  return {
    own: assignments(entries.filter(([key]) => TOP_LEVEL_KEYS.includes(key))),
    tables: [
      ...table("format", assignments(entries.filter(([key]) => !TOP_LEVEL_KEYS.includes(key)))),
      ...table("lint.rules", assignments(Object.entries(rules))),
    ],
  };
}

/** The text of `mdfix.toml`. */
export function settingsText({ excluded, sections: [general, ...overrides] }: HouseStyle): string {
  const patterns = excluded.map(({ value, origin }) => `  ${tomlValue(value)},${comment(origin)}`);
  const { own, tables } = linesOf(general!, "");
  const paragraphs = [
    [...own, ...(patterns.length > 0 ? ["extend-exclude = [", ...patterns, "]"] : [])],
    ...tables,
    ...overrides.map((section) => {
      const lines = linesOf(section, "overrides.");
      return ["[[overrides]]", filesAssignment(section.files!), ...lines.own, ...lines.tables.flat()];
    }),
  ].filter((lines) => lines.length > 0);
  const head = paragraphs.length > 0 ? "What is not set here has its default." : "The defaults fit these pages.";
  return `${[[`# Written by \`mdfix init\`. ${head}`], ...paragraphs].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
