import type { Extension } from "@mdfix/core";
import { EXTENSIONS } from "@mdfix/core/internal";
import { isHidden } from "../repository-files";
import type { Extensions } from "../site";

/** The syntax that `from: markdown+hard_line_breaks` or `md_extensions: +emoji` adds, for any format of output. */
export function addedSyntax(settings: string): Extensions {
  const lines = settings.match(/^[ \t]*(?:from|reader|md_extensions):.*/gm) ?? [];
  const names = (lines.join(" ").match(/(?<=\+)\w+/g) ?? []).map((name) =>
    name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
  return Object.fromEntries(names.filter((name) => EXTENSIONS.includes(name as Extension)).map((it) => [it, true]));
}

/** Whether Pandoc gets to read a file of a project. A README is for GitHub, unless the settings name it. */
export function isPandocInput(page: string | undefined, settings: string): boolean {
  if (page === undefined || isHidden(page)) return false;
  return !/(?:^|\/)README\.md$/.test(page) || settings.includes(` ${page}`);
}
