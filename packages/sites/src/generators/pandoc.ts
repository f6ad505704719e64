import type { Extension } from "@mdfix/core";
import { EXTENSIONS } from "@mdfix/core/internal";
import { isHidden } from "../repository-files";
import { at, listAt, textAt } from "../settings/data";
import type { Extensions } from "../site";

/** The syntax that `from: markdown+hard_line_breaks` or `md_extensions: +emoji` adds, for any format of output. */
export function addedSyntax(settings: string): Extensions {
  const lines = settings.match(/^[ \t]*(?:from|reader|md_extensions):.*/gm) ?? [];
  const names = (lines.join(" ").match(/(?<=\+)\w+/g) ?? []).map((name) =>
    name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
  return Object.fromEntries(names.filter((name) => EXTENSIONS.includes(name as Extension)).map((it) => [it, true]));
}

/** Whether Pandoc gets to read a file of a project. A README or a file for coding agents is none, unless named. */
export function isPandocInput(page: string | undefined, settings: string): boolean {
  if (page === undefined || isHidden(page)) return false;
  return !/(?:^|\/)(?:README|(?:AGENTS|CLAUDE)(?:\.local)?)\.md$/.test(page) || settings.includes(` ${page}`);
}

/** The names of the files and folders that are no chapters of a book. */
export const UNRENDERED = /^[._]|^(?:node_modules|renv)$/;

/** The files in a list of chapters, which may be grouped in parts. */
export function chaptersIn(list: unknown, depth = 4): string[] {
  return listAt(list).flatMap((item) => [
    ...[item, at(item, "part"), at(item, "href"), at(item, "file")].flatMap((it) => textAt(it) ?? []),
    ...(depth > 0 ? chaptersIn(at(item, "chapters"), depth - 1) : []),
  ]);
}
