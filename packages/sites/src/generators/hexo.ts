import { looseLinks } from "../links/plain";
import { once } from "../once";
import { folderOf, isWithin, joinPath } from "../paths";
import { at, readData, textAt } from "../settings/data";
import type { Generator, Problem } from "../site";

/** Hexo, whose renderers show each line break unless they are told not to. */
export const hexo: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const manifest = files.read(joinPath(root, "package.json")) ?? "";
  if (!manifest.includes('"hexo"') && !files.kindOf(joinPath(root, "scaffolds"))) return undefined;
  const problems: Problem[] = [];
  const settings = readData(foundBy, files, problems);
  const breaks = at(settings, "marked", "breaks") ?? at(settings, "markdown", "render", "breaks");
  const source = joinPath(root, textAt(settings, "source_dir") ?? "source");
  return {
    generator: "Hexo",
    foundBy,
    root,
    flavor: "gfm",
    extensions: breaks === false ? {} : { hardLineBreaks: true },
    problems,
    links: once(() => looseLinks(source, files)),
    builds: (path) => isWithin([source], path),
  };
};
