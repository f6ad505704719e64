import { dirname } from "node:path";
import type { FormatOptions } from "../config/format-options";
import { nearestAbove } from "../config/nearest-above";
import { SettingsResolver } from "../config/resolver";
import { settingsFileIn } from "../config/settings-files";
import { Discovery } from "../files/discover";
import { decode } from "../files/encoding";
import { compilePatterns } from "../files/patterns";
import { readSourceFile } from "../files/read";
import { pathWithin } from "../platform";
import { failureDiagnostic } from "../run/process-file";
import type { Reporter } from "../terminal/reporter";

/** A document that the new settings will be for. */
export interface Page {
  path: string;
  /** From the root, with `/` between its parts. */
  name: string;
  text: string;
  /** How it is formatted without settings. */
  options: FormatOptions;
}

/** What `mdfix format .` would take in the folder, less the folders that have settings of their own. */
export function readPages(root: string, reporter: Reporter): Page[] {
  const resolver = new SettingsResolver({ isolated: true }, (message) => reporter.warn(message));
  const discovery = new Discovery(resolver, {
    forceExclude: false,
    anyExtension: false,
    onProblem: (_, path, code, message) =>
      reporter.diagnostic(pathWithin(root, path) ?? path, { severity: "warning", code, message }),
  });
  const ownerOf = nearestAbove((folder) => (folder === root || settingsFileIn(folder, undefined) ? folder : undefined));
  return discovery.find([root]).flatMap((path) => {
    if (ownerOf(dirname(path)) !== root) return [];
    const name = pathWithin(root, path)!;
    try {
      const { text } = decode(readSourceFile(path).bytes, undefined);
      return { path, name, text, options: resolver.settingsOf(path).options };
    } catch (error) {
      reporter.diagnostic(name, { ...failureDiagnostic(error, "unreadable"), severity: "warning" });
      return [];
    }
  });
}

/** Whether `exclude` with these patterns would skip an absolute path below the root. */
export function exclusionTest(patterns: string[], root: string): (path: string) => boolean {
  const matches = compilePatterns(patterns, root);
  const isInSkippedFolder = nearestAbove((folder) => (folder === root ? false : matches(folder, true) || undefined));
  return (path) => isInSkippedFolder(dirname(path)) === true || matches(path, false);
}

/** The root and each folder that leads from it to a page, the outer ones first. */
export function foldersOf(pages: Page[], root: string): string[] {
  const folders = new Set([root]);
  for (const { path } of pages)
    for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  return [...folders].sort();
}

/** The number of lines in a text. */
export const countLines = (text: string): number =>
  text.split("\n").length - (text === "" || text.endsWith("\n") ? 1 : 0);

/** Pages from all over the tree with about this many characters in all, or all if they have fewer. */
export function samplePages(pages: Page[], size: number): Page[] {
  const share = size / pages.reduce((sum, { text }) => sum + text.length, 0);
  if (share >= 1) return pages;
  let credit = 0;
  return pages.filter(({ text }, index) => {
    credit += text.length * share;
    const isTaken = credit >= text.length / 2 || index === 0;
    if (isTaken) credit -= text.length;
    return isTaken;
  });
}
