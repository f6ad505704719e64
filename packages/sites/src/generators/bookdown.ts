import { extensionOf, folderOf, joinPath, nameOf, pathBelow } from "../paths";
import type { Generator } from "../site";
import { addedSyntax, isPandocInput } from "./pandoc";

/** bookdown. An `index.Rmd` without settings makes a book of the R Markdown files beside it. */
export const bookdown: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const hasSettings = nameOf(foundBy) === "_bookdown.yml";
  const text = (hasSettings && files.read(foundBy)) || "";
  return {
    generator: "bookdown",
    foundBy,
    root,
    flavor: "rmarkdown",
    extensions: addedSyntax(files.read(joinPath(root, "_output.yml")) ?? ""),
    problems: [],
    builds: (path) =>
      hasSettings
        ? isPandocInput(pathBelow(root, path), text)
        : folderOf(path) === root && extensionOf(path) === ".rmd",
  };
};
