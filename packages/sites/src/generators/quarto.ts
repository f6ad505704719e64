import type { Files } from "../files";
import { fileOrSource } from "../links/plain";
import { redirectsAround } from "../links/redirects";
import { doubted, firstOf, follow, isRoute, under, UNKNOWN_TARGET } from "../links/resolution";
import { Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { findTags, type Tag } from "../links/tags";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { folderOf, foldersUpFrom, isWithin, joinPath, pathBelow, stemOf } from "../paths";
import { at, readData, type Table, textAt, textsAt } from "../settings/data";
import { fieldOf } from "../settings/front-matter";
import type { Book, Generator } from "../site";
import { addedSyntax, chaptersIn, isPandocInput, UNRENDERED } from "./pandoc";

const INCLUDE: Tag = ["include", /^[ \t]*\{\{< *include +["']?(?<url>[^\s"'>]+)/dgm];
const SOURCE_EXTENSIONS = [".qmd", ".md", ".Rmd", ".ipynb", ".rmd"];
const SOURCE = /\.(?:qmd|rmd|md|ipynb)$/i;

function bookOf(metadataPath: string, settings: Table | undefined, files: Files): Book {
  const root = folderOf(metadataPath);
  const listed = ["chapters", "appendices"]
    .flatMap((key) => chaptersIn(at(settings, "book", key)))
    .map((name) => joinPath(root, name))
    .filter((path) => files.kindOf(path) === "file");
  const isComplete = listed.length > 0 || textAt(settings, "project", "type") === "website";
  const chapters = isComplete ? listed : filesBelow([root], /\.(?:qmd|rmd|md)$/i, files, UNRENDERED);
  return { kind: "quarto", root, metadataPath, chapters, sharesHeadings: listed.length > 0 };
}

/** babelquarto builds a book of the `a.es.qmd` that stand beside the chapters `a.qmd`. */
function inLanguageOf(page: string, book: Book, files: Files): Book {
  const language = /\.[a-z]{2}(?=\.\w+$)/.exec(page)?.[0];
  if (language === undefined || book.chapters.includes(page)) return book;
  const translated = (chapter: string): string => chapter.replace(/\.\w+$/, `${language}$&`);
  return { ...book, chapters: book.chapters.map((it) => (files.kindOf(translated(it)) ? translated(it) : it)) };
}

/** Whether the page, a `_metadata.yml` above it or the project names a listing, or a Lua filter that makes headings. */
function getsHeadings(page: string, root: string, files: Files): boolean {
  const folders = [...foldersUpFrom(folderOf(page))].filter((folder) => isWithin([root], folder));
  const settings = [page, ...folders.map((folder) => joinPath(folder, "_metadata.yml")), joinPath(root, "_quarto.yml")];
  return settings.some((path) =>
    files.remember(path, "makes headings", () => {
      const text = files.read(path) ?? "";
      const filters = Array.from(text.matchAll(/^[\w :-]*[ []([\w./-]+\.lua)\]?\s*$/gm), (it) =>
        follow(it[1]!, path, root),
      );
      return (
        /^listing:/m.test(text) || filters.some((filter) => /pandoc\.(?:Header|read)\b/.test(files.read(filter) ?? ""))
      );
    }),
  );
}

function linksOf(root: string, settings: Table | undefined, files: Files): LinkRules {
  const pages = once(() => filesBelow([root], SOURCE, files, UNRENDERED));
  const routes = new Routes(
    {
      sources: [[root, "/"]],
      assets: [[root, "/"]],
      pages,
      routesOf(page) {
        const own = `/${pathBelow(root, stemOf(page))}.html`;
        const others = ["output-file", "aliases"].flatMap((key) => textsAt(fieldOf(page, key, files)));
        return [own, ...others.map((it) => joinPath(folderOf(own), it))];
      },
      mayServe: redirectsAround(root, files),
    },
    files,
  );
  // A book is also offered as one file, in each of its other formats.
  const isBook = at(settings, "book") !== undefined;
  const runsScripts = ["pre-render", "post-render"].some((key) => at(settings, "project", key));
  return {
    pages,
    referencesIn: (text) => findTags(text, [INCLUDE]),
    routeOf: (page) => routes.routeOf(page),
    addsAnchors: (_, page) => getsHeadings(page, root, files),
    resolve({ path, form }, from) {
      const target = follow(path, from, root);
      if (form === "include") return firstOf([target], files);
      const index = files.kindOf(target) === "folder" && fileOrSource(under(target, "index"), files, SOURCE_EXTENSIONS);
      const existing = index || fileOrSource(target, files, SOURCE_EXTENSIONS);
      if (existing) return existing;
      if (/_files\/|-preview\.html$|\.out\.ipynb$/.test(path) || (isRoute(path) && !isWithin([root], target)))
        return UNKNOWN_TARGET;
      if (isBook && folderOf(target) === root && /\.(?:pdf|epub|docx)$/.test(path)) return UNKNOWN_TARGET;
      if (isRoute(path)) return doubted(routes.resolve(path, from), runsScripts && !files.list(folderOf(target)));
      // `/other/a.png` lies in another part of the host, unless the project has that first folder.
      const top = /^\/[^/]+(?=\/)/.exec(path)?.[0];
      return doubted(firstOf([target], files), top !== undefined && !files.list(under(root, top)));
    },
  };
}

/** Quarto. */
export const quarto: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const text = files.read(foundBy) ?? "";
  // The linter reports settings that do not parse, and formatting needs no parse of them.
  const settings = once(() => readData(foundBy, files, []));
  const book = once(() => bookOf(foundBy, settings(), files));
  return {
    generator: "Quarto",
    foundBy,
    root,
    flavor: "quarto",
    extensions: addedSyntax(text),
    problems: [],
    book: (page) => inLanguageOf(page, book(), files),
    links: once(() => linksOf(root, settings(), files)),
    builds: (path) => isPandocInput(pathBelow(root, path), text),
  };
};
