import { folderOf, joinPath, pathBelow } from "../paths";
import { isHidden } from "../repository-files";
import { readData, textAt } from "../settings/data";
import type { Generator, Problem } from "../site";

/** mdBook. */
export const mdbook: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const problems: Problem[] = [];
  const settings = readData(foundBy, files, problems);
  const source = joinPath(root, textAt(settings, "book", "src") ?? "src");
  return {
    generator: "mdBook",
    foundBy,
    root,
    flavor: "gfm",
    extensions: {},
    problems,
    builds: (path) => !isHidden(pathBelow(source, path) ?? "."),
  };
};
