import type { Files } from "../files";
import { resolveLoosely } from "../links/plain";
import { fileAmong, under } from "../links/resolution";
import type { LinkRules } from "../links/rules";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { extensionOf, folderOf, joinPath, nameOf, pathBelow } from "../paths";
import { at, readData } from "../settings/data";
import type { Book, Generator } from "../site";
import { addedSyntax, chaptersIn, isPandocInput, UNRENDERED } from "./pandoc";

function bookOf(root: string, files: Files): Book {
  const settings = readData(joinPath(root, "_bookdown.yml"), files, []);
  const named = at(settings, "rmd_files");
  const listed = [named, at(named, "html"), at(named, "latex")].flatMap((list) => chaptersIn(list));
  const chapters =
    listed.length > 0
      ? listed.map((name) => joinPath(root, name))
      : at(settings, "rmd_subdir")
        ? filesBelow([root], /\.rmd$/i, files, UNRENDERED)
        : files.matching(root, /^[^._].*\.rmd$/i);
  const metadataPath = files.matching(root, /^index\.[Rr]md$/)[0] ?? joinPath(root, "index.Rmd");
  return { kind: "bookdown", root, metadataPath, chapters: [...new Set(chapters)] };
}

/** The chapters are joined at the root, and their pages are named for their headings. */
function linksOf(root: string, files: Files): LinkRules {
  return {
    resolve: (destination, from) =>
      fileAmong([under(root, destination.path)], files) ?? resolveLoosely(destination, from, undefined, files),
  };
}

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
    book: once(() => bookOf(root, files)),
    links: once(() => linksOf(root, files)),
    builds: (path) =>
      hasSettings
        ? isPandocInput(pathBelow(root, path), text)
        : folderOf(path) === root && extensionOf(path) === ".rmd",
  };
};
