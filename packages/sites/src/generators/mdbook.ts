import type { Files } from "../files";
import { doubted, fileAmong, firstOf, found, isRoute, under, UNKNOWN_TARGET } from "../links/resolution";
import { keyOf, Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { findTags, type Tag } from "../links/tags";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { folderOf, isWithin, joinPath, pathBelow } from "../paths";
import { isHidden } from "../repository-files";
import { at, readData, type Table, tableOf, textAt } from "../settings/data";
import type { Generator, Problem } from "../site";

const TAGS: readonly Tag[] = [
  ["include", /(?<!\\)\{\{ *#include +(?<url>[^\s:{}]+)[^{}\n]*\}\}/dg, "alsoInCode"],
  ["file", /(?<!\\)\{\{ *#(?:rustdoc_include|playground) +(?<url>[^\s:{}]+)[^{}\n]*\}\}/dg, "alsoInCode"],
];
/** The preprocessors that are known to define no links. */
const PLAIN_PREPROCESSOR = /^(?:links|index|toc|mermaid|katex|admonish|alerts|svgbob|graphviz|gettext|pagetoc|tabs)$/;

function identifierOf(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, "")
    .replace(/\s/g, "-");
}

function linksOf(source: string, settings: Table | undefined, files: Files): LinkRules {
  const redirected = new Set(Object.keys(tableOf(at(settings, "output", "html", "redirect"))).map(keyOf));
  const isExtended = Object.keys(tableOf(at(settings, "preprocessor"))).some((it) => !PLAIN_PREPROCESSOR.test(it));
  const pages = once(() => filesBelow([source], /\.md$/, files));
  const routes = new Routes(
    {
      sources: [[source, "/"]],
      assets: [[source, "/"]],
      pages,
      routesOf: (page) => [`/${pathBelow(source, page)}`.replace(/\/readme\.md$/i, "/index.md").replace(/md$/, "html")],
      mayServe: (route) => route === "/print" || redirected.has(route),
      fillsHost: true,
    },
    files,
  );
  return {
    anchors: {
      derive: identifierOf,
      isSmart: true,
      // Before version 0.5, smart punctuation was off by default.
      alias: identifierOf,
      beforeNumber: "-",
      namesTerms: true,
      generated: /^(?:footnote|fr|admonition|r|grammar|railroad)-/,
    },
    pages,
    routeOf: (page) => routes.routeOf(page),
    referencesIn: (text) => findTags(text, TAGS),
    addsAnchors: (text) => /^[ \t]*\{\{(?! *#(?:include|rustdoc_include|playground|title) )|<!-- *cmdrun/m.test(text),
    // A preprocessor links the names of items and rules, such as `` `Vec` `` and `type.bool`.
    addsDefinition: (label) => isExtended && /[`:.!]|^[A-Z]\w*$/.test(label),
    resolve({ form, path }, from) {
      const target = under(path.startsWith("/") ? source : folderOf(from), path);
      if (form === "include" || form === "file") return firstOf([target], files);
      // A book is often one of several on its host, or stands beside a crate's documentation.
      if (!isWithin([source], target)) return files.kindOf(target) ? found(target) : UNKNOWN_TARGET;
      const resolution = fileAmong([target], files) ?? routes.at(target.slice(source.length).replace(/\.md$/, ".html"));
      if (resolution.status === "missing" && !isRoute(path))
        return doubted(firstOf([target], files), path.startsWith("/"));
      return doubted(resolution, path.startsWith("/") || !files.list(folderOf(target)));
    },
  };
}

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
    links: once(() => linksOf(source, settings, files)),
    builds: (path) => !isHidden(pathBelow(source, path) ?? "."),
  };
};
