import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { nearestAbove } from "../../config/nearest-above";
import { compileOverrides } from "../../config/path-overrides";
import { isInputError } from "../../errors";
import { pathWithin } from "../../platform";
import type { Reasoned } from "../house-style";
import { exclusionTest, foldersOf, type Page } from "../pages";
import { dprint } from "./dprint";
import { editorconfig } from "./editorconfig";
import { markdownlint } from "./markdownlint";
import { mdformat } from "./mdformat";
import { liftPattern, literalPattern, lowerPattern } from "./patterns";
import { prettier } from "./prettier";
import { readText } from "./read-data";
import { rumdl } from "./rumdl";
import type { Advice, ToolReader, ToolSettings } from "./tool";

/** Where two say different things as firmly, the later one wins: a formatter has had the last word on the pages. */
const TOOLS = [editorconfig, markdownlint, rumdl, mdformat, dprint, prettier];

/** A tool's advice, with patterns that start at the root. It has no `files` if it is about every page. */
export interface PlacedAdvice extends Pick<Advice, "files" | "style" | "rules"> {
  /** The same for all advice of one tool. */
  tool: number;
  appliesTo: (path: string) => boolean;
}

/** What the tools in use say. */
export interface ToolsInUse {
  advice: PlacedAdvice[];
  ignored: Reasoned<string>[];
}

/** The folders above the root that belong to its repository, the outermost first. */
function foldersAbove(root: string): string[] {
  const top = nearestAbove((folder) => (existsSync(join(folder, ".git")) ? folder : undefined))(root) ?? root;
  const folders: string[] = [];
  for (let folder = root; folder !== top;) folders.unshift((folder = dirname(folder)));
  return folders;
}

function movedToRoot({ advice, ignored }: ToolSettings, folder: string, root: string): ToolSettings {
  const below = pathWithin(root, folder);
  const above = pathWithin(folder, root);
  const move = (pattern: string): string[] =>
    below ? [liftPattern(pattern, below)] : above ? [lowerPattern(pattern, above) ?? []].flat() : [pattern];
  for (const each of advice)
    each.files = each.files?.flatMap(move) ?? (below ? [`${literalPattern(below)}/`] : undefined);
  return {
    advice,
    ignored: ignored.flatMap(({ value, origin }) => move(value).map((moved) => ({ value: moved, origin }))),
  };
}

function describeUnread(source: string, { option, value }: Advice["unread"][number]): string {
  const lines = readText(source).text.split("\n");
  const lineWith = (word: unknown): number =>
    typeof word === "string" ? lines.findIndex((line) => line.includes(word)) + 1 : 0;
  const line = lineWith(option) || lineWith(value);
  return `${source}${line ? `:${line}` : ""}: ${option} has the unknown value ${JSON.stringify(value)}; passed over`;
}

/** Reads the settings of the other tools, in the root, above it, and in the folders of the pages. */
export function readTools(root: string, pages: Page[], warn: (message: string) => void): ToolsInUse {
  const outer = [...foldersAbove(root), root];
  const folders = [...outer, ...foldersOf(pages, root).slice(1)];
  const newPages = ["new.md", "new/new.md"].map((name) => join(root, name));

  function read(tool: ToolReader, folder: string): ToolSettings[] {
    try {
      const settings = tool(folder, folder === root || folder === outer[0]);
      return settings ? [movedToRoot(settings, folder, root)] : [];
    } catch (error) {
      // Further down, a broken file is as likely to be a test's.
      if (!isInputError(error) || outer.includes(folder)) throw error;
      warn(`${error.message}; passed over`);
      return [];
    }
  }

  const found: ToolsInUse = { advice: [], ignored: [] };
  TOOLS.forEach((reader, tool) => {
    const settings = folders.flatMap((folder) => read(reader, folder));
    const ignored = settings.flatMap((each) => each.ignored);
    // A tool that skips all Markdown is there for other files.
    if (
      newPages.every(
        exclusionTest(
          ignored.map(({ value }) => value),
          root,
        ),
      )
    )
      return;
    found.ignored = found.ignored.concat(ignored);
    for (const { source, files, style, rules, unread } of settings.flatMap(({ advice }) => advice)) {
      for (const each of unread) warn(describeUnread(source, each));
      if (Object.keys(style).length + Object.keys(rules).length === 0) continue;
      const appliesTo = files ? compileOverrides([{ files }], "", root)[0]!.appliesTo : () => true;
      const isGeneral = newPages.every(appliesTo) && pages.every(({ path }) => appliesTo(path));
      found.advice.push({ tool, files: isGeneral ? undefined : files, style, rules, appliesTo });
    }
  });
  return found;
}
