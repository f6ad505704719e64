import type { Extension } from "@mdfix/core";
import type { Files } from "../files";
import { once } from "../once";
import { folderOf, isWithin, joinPath, nameOf, pathBelow, stemOf } from "../paths";
import { mayBePage } from "../repository-files";
import { atAnyCase, merged, readData, type Table } from "../settings/data";
import type { Extensions, Generator, Problem } from "../site";
import { contentFoldersOf } from "./hugo-content";
import { hugoLinks } from "./hugo-links";

/** Many programs have a `config.toml`, and Zola has one beside a `content` folder. */
const HUGO_KEY = /\b(?:baseURL|contentDir|languageCode|defaultContentLanguage|goldmark|disableKinds)\b/i;

const GOLDMARK_EXTENSIONS: readonly (readonly [string, Extension])[] = [
  ["definitionlist", "definitionLists"],
  ["footnote", "footnotes"],
  ["linkify", "autolinkBareUris"],
  ["table", "pipeTables"],
  ["tasklist", "taskLists"],
];

/** The file at the root, and those in `config/_default`, each of which holds the table that it is named for. */
function readSettings(foundBy: string, root: string, files: Files, problems: Problem[]): Table {
  const parts = files.matching(joinPath(root, "config/_default"), /\.(?:toml|ya?ml|json)$/).map((path): Table => {
    const table = readData(path, files, problems) ?? {};
    // A script may write `module.yaml` from a `module-template.yaml`.
    const [key = "", language] = stemOf(nameOf(path))
      .replace(/[-._]template$/, "")
      .split(".");
    const part = key === "hugo" || key === "config" || key in table ? table : { [key]: table };
    return language === undefined ? part : { languages: { [language]: part } };
  });
  const top = files.kindOf(foundBy) === "file" ? readData(foundBy, files, problems) : undefined;
  return parts.reduce((all, part) => merged(all, part), top ?? {});
}

function syntaxOf(goldmark: unknown): Extensions {
  const extensions: Extensions = {};
  for (const [key, extension] of GOLDMARK_EXTENSIONS) {
    const value = atAnyCase(goldmark, "extensions", key);
    if (value === false || atAnyCase(value, "enable") === false) extensions[extension] = false;
  }
  if (atAnyCase(goldmark, "renderer", "hardwraps") === true) extensions.hardLineBreaks = true;
  if (atAnyCase(goldmark, "extensions", "cjk", "eastasianlinebreaks") === true) extensions.eastAsianLineBreaks = true;
  return extensions;
}

/** Hugo. */
export const hugo: Generator = (marker, files) => {
  const root = folderOf(marker);
  const names = files.list(root)!;
  if (nameOf(marker).startsWith("config.")) {
    const hasOwnFolders = names.has("archetypes") || (names.has("content") && names.has("layouts"));
    if (!hasOwnFolders && !HUGO_KEY.test(files.read(marker) ?? "")) return undefined;
  }
  const problems: Problem[] = [];
  const settings = readSettings(marker, root, files, problems);
  const folders = [...contentFoldersOf(root, settings).map(({ folder }) => folder), joinPath(root, "archetypes")];
  const extensions = syntaxOf(atAnyCase(settings, "markup", "goldmark"));
  const isUnread = problems.length > 0;
  if (isUnread && /hardWraps\W+true/i.test(files.read(problems[0]!.path) ?? "")) extensions.hardLineBreaks = true;
  return {
    generator: "Hugo",
    foundBy: names.get(nameOf(marker)) === "folder" ? joinPath(marker, "_default") : marker,
    root,
    flavor: "hugo",
    extensions,
    problems,
    links: once(() => hugoLinks(root, settings, files)),
    isTemplate: (path) => /^(?:themes\/[^/]+\/)?layouts\//.test(pathBelow(root, path) ?? ""),
    builds: (path) => isWithin(folders, path) || (isUnread && mayBePage(pathBelow(root, path))),
  };
};
