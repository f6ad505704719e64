import { folderOf, joinPath, nameOf, pathBelow } from "../paths";
import { isCommunityFile, isHidden } from "../repository-files";
import { at, readData, textAt, textsAt } from "../settings/data";
import { matcherOf } from "../settings/globs";
import type { Generator, Problem } from "../site";

const ALWAYS_EXCLUDED = ["_site", "vendor/bundle", "vendor/cache", "vendor/gems", "vendor/ruby"];

/** Jekyll, also as GitHub Pages runs it. */
export const jekyll: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  // Jupyter Book and Hexo name their settings alike.
  if (files.kindOf(joinPath(root, "_toc.yml")) || files.kindOf(joinPath(root, "scaffolds"))) return undefined;
  if (files.read(joinPath(root, "package.json"))?.includes('"hexo"')) return undefined;

  const problems: Problem[] = [];
  const settings = readData(foundBy, files, problems);
  const source = joinPath(root, textAt(settings, "source") ?? ".");
  const isExcluded = matcherOf([...ALWAYS_EXCLUDED, ...textsAt(settings, "exclude")]);
  const isIncluded = matcherOf(textsAt(settings, "include"));
  const isKramdown = !/^(?:gfm|commonmark)/i.test(textAt(settings, "markdown") ?? "");
  const hardLineBreaks = !settings
    ? /hard_wrap\W+true|HARDBREAKS/.test(files.read(foundBy) ?? "")
    : isKramdown
      ? at(settings, "kramdown", "hard_wrap") === true
      : textsAt(settings, "commonmark", "options").some((option) => /^hardbreaks$/i.test(option));

  /** GitHub Pages makes a README the index of a folder that has none. It has no Gemfile, or one that names it. */
  const gems = files.read(joinPath(root, "Gemfile"));
  const buildsReadmes = gems === undefined || /github-pages|readme-index/.test(gems);
  const isIndex = (path: string): boolean =>
    buildsReadmes && /^readme\.\w+$/i.test(nameOf(path)) && files.matching(folderOf(path), /^index\./).length === 0;

  return {
    generator: "Jekyll",
    foundBy,
    root,
    flavor: isKramdown ? "jekyll" : "gfm",
    extensions: hardLineBreaks ? { hardLineBreaks } : {},
    problems,
    builds(path) {
      const page = pathBelow(source, path);
      if (page === undefined) return false;
      if (isIncluded(page)) return true;
      if (isHidden(page) || isExcluded(page)) return false;
      return !isCommunityFile(page) || isIndex(path) || /^\uFEFF?---/.test(files.read(path) ?? "---");
    },
  };
};
