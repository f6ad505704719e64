import { basename } from "node:path";
import picomatch from "picomatch";
import { pathWithin, withSlashes } from "../platform";

/** Whether an absolute path matches. It says nothing about the folders above the path. */
export type PathMatcher = (path: string, isFolder: boolean) => boolean;

/** With `posix`, `[!a]` is every character but `a`. */
const OPTIONS = { dot: true, nonegate: true, posix: true };
/** An escape, a class, a group with alternatives or a mark before it, or a character that picomatch takes for a regular expression's. */
const TOKEN = /\\.|\[[!^]?\]?(?:\[:\w+:\]|[^\]])*\]|([?*+@!]\([^()]*\)|\([^()|]*\|[^()]*\))|([()|"+$^])/g;

function escapeMarks(glob: string, keepsGroups: boolean): string {
  return glob.replace(TOKEN, (token, group?: string, mark?: string) => {
    if (group && !keepsGroups) return group.replace(/\\.|[()|"+$^]/g, (it) => (it.length > 1 ? it : `[\\${it}]`));
    return mark ? `[\\${mark}]` : token;
  });
}

/** Parentheses are plain, as for git. `*(a)` and `(a|b)` are also groups, as for a shell, and then either reading counts. */
function compileGlob(glob: string): (path: string) => boolean {
  const hasNestedGroups = /[?*+@!]\([^()]*\(/.test(glob);
  return picomatch([...new Set([escapeMarks(glob, false), hasNestedGroups ? glob : escapeMarks(glob, true)])], OPTIONS);
}

/**
 * Compiles patterns that are anchored as in `.gitignore`: one with a slash before its end starts at `root`, and any
 * other matches a name at any depth. A final slash matches folders only, and a leading `!` takes a match back.
 */
export function compilePatterns(patterns: readonly string[], root: string): PathMatcher {
  const lastFirst = patterns.toReversed().map((pattern) => {
    const isNegated = pattern.startsWith("!");
    const glob = pattern.slice(isNegated ? 1 : 0).replace(/(.)\/$/, "$1");
    const isAnchored = glob.includes("/");
    const matches = compileGlob(glob.replace(/^\.?\/(.)/, "$1") || "!");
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

const WILDCARD = /(?<!\\)(?:[*?]|\[.+\]|\{.*(?:,|\.\.).*\}|[+@!]\(|\([^()|]*\|)/;

/** Reads an argument as a glob, if it is one. */
export function parseGlob(argument: string, platform?: Parameters<typeof withSlashes>[1]): Glob | undefined {
  const text = withSlashes(argument, platform);
  const first = text.search(WILDCARD);
  if (first < 0) return undefined;
  const start = text.lastIndexOf("/", first) + 1;
  const glob = text.slice(start);
  const depth = glob.includes("**") ? Infinity : glob.split("/").length - 1;
  return { base: text.slice(0, start).replace(/\\(.)/g, "$1") || ".", matches: compileGlob(glob), depth };
}
