import { basename } from "node:path";
import picomatch from "picomatch";
import { pathWithin } from "./paths";

/** Whether an absolute path matches. It says nothing about the folders above the path. */
export type PathMatcher = (path: string, isFolder: boolean) => boolean;

/**
 * Compiles patterns that are anchored as in `.gitignore`: one with a slash before its end starts at `root`, and any
 * other matches a name at any depth. A final slash matches folders only, and a leading `!` takes a match back.
 */
export function compilePatterns(patterns: readonly string[], root: string): PathMatcher {
  const lastFirst = patterns.toReversed().map((pattern) => {
    const isNegated = pattern.startsWith("!");
    const glob = pattern.slice(isNegated ? 1 : 0).replace(/(.)\/$/, "$1");
    const isAnchored = glob.includes("/");
    const matches = picomatch(glob.replace(/^\.?\/(.)/, "$1") || "!", { dot: true, nonegate: true });
    return { isNegated, isAnchored, matches, needsFolder: pattern.endsWith("/") };
  });
  return (path, isFolder) => {
    const name = basename(path);
    const relative = pathWithin(root, path) ?? path;
    const rule = lastFirst.find(
      ({ isAnchored, needsFolder, matches }) => (isFolder || !needsFolder) && matches(isAnchored ? relative : name),
    );
    return rule !== undefined && !rule.isNegated;
  };
}

/** A glob of the command line, split into the folder to search and a test for the paths below it. */
interface Glob {
  base: string;
  matches: (relativePath: string) => boolean;
  /** How many levels of folders below `base` can hold a match. */
  depth: number;
}

/** Reads an argument as a glob, if it is one. */
export function parseGlob(argument: string): Glob | undefined {
  const { isGlob, base, glob } = picomatch.scan(argument);
  if (!isGlob || !glob) return undefined;
  const depth = glob.includes("**") ? Infinity : glob.split("/").length - 1;
  return { base: base || ".", matches: picomatch(glob, { dot: true }), depth };
}
