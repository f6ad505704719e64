import type { Flavor, ParseOptions } from "@mdfix/core";
import { flavorOfPath } from "@mdfix/core/internal";
import { Sites } from "@mdfix/sites";
import { resolve } from "node:path";
import { createDiskHost, toHostPath } from "../files/disk-host";
import { displayPath } from "../files/paths";
import { compilePatterns } from "../files/patterns";
import type { Settings } from "./schema";

/** A flavor, and why it applies. */
export interface FlavorChoice {
  flavor: Flavor;
  reason: string;
  /** What the settings of the file's site tell about its syntax. */
  extensions?: ParseOptions["extensions"];
  /** The file's site, and the file by which it was found. */
  site?: string;
}

/** Answers for an absolute path, or leaves the choice to the next rule. */
export type FlavorRule = (path: string) => FlavorChoice | undefined;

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

/** The flavor of the site that builds a file. The rule remembers the folders it has seen, and warns once. */
export function flavorByProject(warn: (message: string) => void = () => {}): FlavorRule {
  const sites = new Sites(createDiskHost());
  const warned = new Set<string>();
  return (path) => {
    for (const { path: file, line, message } of sites.problemsOf(toHostPath(path))) {
      const warning = `${displayPath(resolve(file))}${line ? `:${line}` : ""}: ${message}`;
      if (!warned.has(warning)) warn(warning);
      warned.add(warning);
    }
    const found = sites.siteOf(toHostPath(path));
    if (!found) return undefined;
    const reason = displayPath(resolve(found.foundBy));
    return { flavor: found.flavor, reason, extensions: found.extensions, site: `${found.generator}, by ${reason}` };
  };
}
