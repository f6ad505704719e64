import type { Flavor, ParseOptions } from "@mdfix/core";
import { flavorOfPath } from "@mdfix/core/internal";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { displayPath, pathWithin } from "../files/paths";
import { compilePatterns } from "../files/patterns";
import { nearestAbove } from "./nearest-above";
import type { Settings } from "./schema";

/** A flavor, and why it applies. */
export interface FlavorChoice {
  flavor: Flavor;
  reason: string;
  /** What the project's own settings tell about its syntax. */
  extensions?: ParseOptions["extensions"];
}

/** Answers for an absolute path, or leaves the choice to the next rule. */
export type FlavorRule = (path: string) => FlavorChoice | undefined;

const BY_PROJECT_FILE: [string, Flavor][] = [
  ["_quarto.yml", "quarto"],
  ["_quarto.yaml", "quarto"],
  ["_bookdown.yml", "rmarkdown"],
];

/** The flavor that a file's extension fixes. */
export const flavorByExtension: FlavorRule = (path) => {
  const flavor = flavorOfPath(path);
  return flavor && { flavor, reason: "the file's extension" };
};

/** The flavor of the most specific `[flavor-overrides]` pattern. Patterns start at `root`. */
export function flavorByPattern(overrides: Settings["flavor-overrides"] = {}, root: string): FlavorRule {
  const literalLength = (pattern: string): number => pattern.replace(/\*\*\/|[*?]/g, "").length;
  const rules = Object.entries(overrides)
    .sort(([a], [b]) => literalLength(b) - literalLength(a) || a.split("*").length - b.split("*").length)
    .map(([pattern, flavor]) => ({
      matches: compilePatterns([pattern.endsWith("/") ? `${pattern}**` : pattern], root),
      choice: { flavor, reason: `the flavor-overrides pattern "${pattern}"` },
    }));
  return (path) => rules.find(({ matches }) => matches(path, false))?.choice;
}

function mkdocsProjectIn(folder: string): { docs: string; choice: FlavorChoice } | undefined {
  const file = ["mkdocs.yml", "mkdocs.yaml"].map((name) => join(folder, name)).find((path) => existsSync(path));
  if (!file) return undefined;
  let text = "";
  try {
    text = readFileSync(file, "utf8");
  } catch {
    // The default folder is the best guess for a file that we may not read.
  }
  // The file is full of Python tags, and this one top-level scalar is not worth loading a YAML parser.
  const [, , docs = "docs"] = /^\uFEFF?docs_dir:[ \t]*(["']?)(.+?)\1[ \t]*(?: #.*)?$/m.exec(text) ?? [];
  const fenceOptions = /^[^#\n]*pymdownx\.superfences/m.test(text) && !/^[^#\n]*use_pygments:\s*false/im.test(text);
  return {
    docs: resolve(folder, docs),
    choice: { flavor: "mkdocs", reason: displayPath(file), extensions: { fenceOptions } },
  };
}

/** The flavor of the Quarto, bookdown or MkDocs project around a file. The rule remembers the folders it has seen. */
export function flavorByProject(): FlavorRule {
  const bookAbove = nearestAbove((folder): FlavorChoice | undefined => {
    const found = BY_PROJECT_FILE.find(([name]) => existsSync(join(folder, name)));
    return found && { flavor: found[1], reason: displayPath(join(folder, found[0])) };
  });
  const siteAbove = nearestAbove(mkdocsProjectIn);
  return (path) => {
    const folder = dirname(path);
    const site = siteAbove(folder);
    if (site && pathWithin(site.docs, path) !== undefined) return site.choice;
    return bookAbove(folder);
  };
}
