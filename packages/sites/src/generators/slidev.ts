import { looseLinks } from "../links/plain";
import { once } from "../once";
import { folderOf, joinPath, nameOf, pathBelow } from "../paths";
import { mayBePage } from "../repository-files";
import type { Generator } from "../site";

/** The decks of Slidev. A package of one deck is all slides; in any other, only the files that look the part. */
export const slidev: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const commands = files.read(foundBy)?.match(/"[^"\n]*\bslidev [^"\n]*"/g) ?? [];
  const entries = commands.flatMap((command) => command.match(/[^\s"]+\.md\b/g) ?? []).map((it) => joinPath(root, it));
  const isDeckFolder = (folder: string): boolean => files.kindOf(joinPath(folder, "slides.md")) === "file";
  return {
    generator: "Slidev",
    foundBy,
    root,
    flavor: "gfm",
    extensions: { hardLineBreaks: true },
    problems: [],
    isViewer: true,
    links: once(() => looseLinks(root, files)),
    builds(path) {
      if (entries.includes(path)) return true;
      const page = pathBelow(root, path);
      if (!mayBePage(page) || nameOf(path) === "README.md") return false;
      return isDeckFolder(root) || isDeckFolder(folderOf(path)) || /(?:^|\/)(?:slides|pages)[/.]/.test(page!);
    },
  };
};
