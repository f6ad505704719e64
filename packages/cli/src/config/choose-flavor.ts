import type { Flavor, ParseOptions } from "@mdfix/core";
import { flavorOfPath } from "@mdfix/core/internal";
import { type Problem, Sites } from "@mdfix/sites";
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

/** Finds the sites that build files. It remembers the folders it has seen, and gives each warning once. */
export class SiteChooser {
  private readonly sites = new Sites(createDiskHost());
  private readonly warned = new Set<string>();

  constructor(private readonly warn: (message: string) => void) {}

  /** The `named` flavor, or else that of the file's site, with the syntax that the site's settings switch. */
  choose(path: string, named: FlavorChoice | undefined): FlavorChoice | undefined {
    const found = this.sites.siteOf(toHostPath(path));
    // Whoever names a flavor has done what the warnings ask for.
    if (!named) for (const problem of this.sites.problemsOf(toHostPath(path))) this.warnOnce(problem);
    if (!found) return named;
    const { generator, flavor, extensions } = found;
    const reason = displayPath(resolve(found.foundBy));
    return { flavor, reason, ...named, extensions, site: `${generator}, by ${reason}` };
  }

  private warnOnce({ path, line, message }: Problem): void {
    const warning = `${displayPath(resolve(path))}${line ? `:${line}` : ""}: ${message}`;
    if (!this.warned.has(warning)) this.warn(warning);
    this.warned.add(warning);
  }
}
