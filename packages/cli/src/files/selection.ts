import { MARKDOWN_EXTENSIONS } from "@mdfix/core/internal";
import { basename } from "node:path";
import { DEFAULT_EXCLUDE } from "../config/default-patterns";
import type { Scope } from "../config/resolver";
import { compilePatterns, type PathMatcher } from "./patterns";

/** The `include` and `exclude` settings of a scope, as tests for absolute paths. */
export interface Selection {
  includes: (path: string) => boolean;
  excludes: PathMatcher;
}

const MARKDOWN_NAME = new RegExp(`\\.(?:${MARKDOWN_EXTENSIONS.join("|")})$`, "i");
const DEFAULT_EXCLUDED_NAMES = new Set(DEFAULT_EXCLUDE);

/** Whether a path has a Markdown extension. */
export function isMarkdownName(path: string): boolean {
  return MARKDOWN_NAME.test(path);
}

/** Whether a pattern, like `docs/**`, leaves open what kind of file it wants. It then gets Markdown only. */
export function leavesExtensionOpen(pattern: string): boolean {
  return /[*/\\]$/.test(pattern);
}

function includeTest({ settings, root }: Scope): Selection["includes"] {
  const patterns = [...(settings.include ?? []), ...(settings["extend-include"] ?? [])];
  if (patterns.length === 0) return settings.include ? () => false : isMarkdownName;
  const asFiles = patterns.map((pattern) => pattern.replace(/\/$/, "/**"));
  const matchesMarkdown = compilePatterns(settings.include ? asFiles : ["*", ...asFiles], root);
  const exact = asFiles.filter((pattern) => pattern.startsWith("!") || !leavesExtensionOpen(pattern));
  const matchesOther = compilePatterns(exact, root);
  return (path) => (isMarkdownName(path) ? matchesMarkdown : matchesOther)(path, false);
}

function excludeTest({ settings, root }: Scope): PathMatcher {
  const { exclude, "extend-exclude": more } = settings;
  if (exclude || more) return compilePatterns([...(exclude ?? DEFAULT_EXCLUDE), ...(more ?? [])], root);
  return (path, isFolder) => DEFAULT_EXCLUDED_NAMES.has(basename(path) + (isFolder ? "/" : ""));
}

/** Compiles a scope's patterns. */
export function compileSelection(scope: Scope): Selection {
  return { includes: includeTest(scope), excludes: excludeTest(scope) };
}
