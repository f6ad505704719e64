import { looseLinks } from "../links/plain";
import { once } from "../once";
import { folderOf, joinPath, pathBelow } from "../paths";
import { mayBePage } from "../repository-files";
import type { Generator } from "../site";

/** The decks of Marp's command, which shows each line break, and brings in the items of a `*` list one by one. */
export const marp: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  // The settings may be YAML, JSON or JavaScript.
  const [, named = "."] = /^[ \t{]*["']?inputDir["']?\s*:\s*["']?([^\s"',}]+)/m.exec(files.read(foundBy) ?? "") ?? [];
  const decks = joinPath(root, named);
  return {
    generator: "Marp",
    foundBy,
    root,
    flavor: "gfm",
    extensions: { hardLineBreaks: true, fragmentedLists: true },
    problems: [],
    isViewer: true,
    links: once(() => looseLinks(root, files)),
    builds: (path) => mayBePage(pathBelow(decks, path)),
  };
};
