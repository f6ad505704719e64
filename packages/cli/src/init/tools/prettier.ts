import { join } from "node:path";
import type { Table } from "../../config/tables";
import { readIgnoreFile } from "./patterns";
import { preCommitHook } from "./pre-commit";
import { readData, readDataMentioning, type DataFile } from "./read-data";
import { Advice, LINE_ENDINGS, asStrings, asTable, asWidth, firstFileIn, translate, type ToolReader } from "./tool";

const SCRIPTS = ["js", "ts", "mjs", "mts", "cjs", "cts"];
const NAMES = [
  ".prettierrc",
  ...["json", "yml", "yaml", "json5"].map((extension) => `.prettierrc.${extension}`),
  ...SCRIPTS.flatMap((extension) => [`.prettierrc.${extension}`, `prettier.config.${extension}`]),
  ".prettierrc.toml",
];

/** What Prettier does to Markdown whatever its options are, and then its default for `proseWrap`. */
const OWN_STYLE = [
  ["bullet", "-"],
  ["emphasis", "_"],
  ["strong", "**"],
  ["thematic-break", "---"],
  ["list-numbers", "auto"],
  ["table-style", "aligned"],
  ["wrap", "preserve"],
] as const;

function sayOptions(advice: Advice, { printWidth, proseWrap, endOfLine, tabWidth }: Table): Advice {
  advice.read("line-width", "printWidth", printWidth, asWidth);
  advice.read("wrap", "proseWrap", proseWrap, { always: "reflow", never: "none", preserve: "preserve" });
  advice.say("table-style", translate(proseWrap, { always: "aligned", never: "auto" }), "proseWrap", "implied");
  advice.read("line-ending", "endOfLine", endOfLine, LINE_ENDINGS);
  if (tabWidth === 4) advice.say("list-indent", 4, "tabWidth", "hint");
  return advice;
}

function settingsIn(folder: string, isTop: boolean): DataFile | undefined {
  const manifest = ["package.json", "package.yaml"].flatMap(
    (name) => readDataMentioning(join(folder, name), "prettier") ?? [],
  )[0];
  // A string there names a shared configuration, which is a program.
  if (manifest?.data.prettier) return { name: manifest.name, data: asTable(manifest.data.prettier) };
  const path = firstFileIn(folder, NAMES);
  if (path !== undefined) return readData(path);
  if (!isTop) return undefined;
  const isInstalled = [manifest?.data.devDependencies, manifest?.data.dependencies].some(
    (names) => "prettier" in asTable(names),
  );
  const user = isInstalled ? manifest : preCommitHook(folder, "prettier");
  return user && { name: user.name, data: {} };
}

/** Prettier's settings, or its defaults where a project only installs it. */
export const prettier: ToolReader = (folder, isTop) => {
  const ignored = isTop ? readIgnoreFile(join(folder, ".prettierignore")) : [];
  const file = settingsIn(folder, isTop) ?? (ignored[0] && { name: ignored[0].origin, data: {} });
  if (!file) return undefined;
  const general = new Advice(file.name);
  for (const [key, value] of OWN_STYLE) general.say(key, value, "Prettier's style", "implied");
  const overrides = [file.data.overrides ?? []]
    .flat()
    .map(asTable)
    .map(({ files, excludeFiles, options }) => {
      const patterns = [...asStrings(files), ...asStrings(excludeFiles).map((pattern) => `!${pattern}`)];
      return sayOptions(new Advice(file.name, patterns), asTable(options));
    });
  return { advice: [sayOptions(general, file.data), ...overrides], ignored };
};
