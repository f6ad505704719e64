import { once } from "../once";
import { folderOf, joinPath, pathBelow } from "../paths";
import { isHidden } from "../repository-files";
import { matcherOf } from "../settings/globs";
import { Script } from "../settings/script";
import type { Generator } from "../site";
import { mystLinks, mystSyntax } from "./myst";

/** Sphinx with MyST. Without MyST it builds no Markdown, or reads it as GitHub does. */
export const sphinx: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const script = Script.read([foundBy], files);
  const namesMyst = script.has(/\bmyst[_-]/);
  // A theme or a shared package may load MyST, and then the first page gives it away.
  const startsInMarkdown = /\{toctree\}/.test(files.read(joinPath(root, "index.md")) ?? "");
  if (!namesMyst && !startsInMarkdown) return undefined;

  const lists = script.valuesOf("myst_enable_extensions");
  const isKnown = namesMyst && lists.every(({ isLiteral }) => isLiteral) && !script.has(/\bimport \*|\bexec\(/);
  const isExcluded = matcherOf(script.stringsOf("exclude_patterns"));
  return {
    generator: "Sphinx",
    foundBy,
    root,
    flavor: "myst",
    extensions: mystSyntax(isKnown ? lists.flatMap(({ strings }) => strings) : undefined),
    problems: [],
    links: once(() => mystLinks(root, script.code, files)),
    builds(path) {
      const page = pathBelow(root, path);
      // Text that pages include is excluded too, so that it does not get a page of its own.
      return page !== undefined && !isHidden(page) && !(isExcluded(page) && /(?:^|\/)readme\.md$/i.test(page));
    },
  };
};
