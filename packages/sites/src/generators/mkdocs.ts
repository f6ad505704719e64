import type { Files } from "../files";
import { redirectsAround } from "../links/redirects";
import { doubted, fileAmong, firstOf, follow, isRoute, under, UNKNOWN_TARGET } from "../links/resolution";
import { baseOf, Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { pythonMarkdownSlug } from "../links/slugs";
import { findListed, findTags, type Tag } from "../links/tags";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { folderOf, isMarkdownPath, joinPath, nameOf, pathBelow, stemOf } from "../paths";
import { isHidden, mayBePage } from "../repository-files";
import { at, isTable, listAt, merged, readData, type Table, tableOf, textAt, textsAt, UNKNOWN } from "../settings/data";
import { matcherOf } from "../settings/globs";
import type { Extensions, Generator, Problem } from "../site";

function readInherited(path: string, files: Files, problems: Problem[], heirs: string[] = []): Table | undefined {
  const own = readData(path, files, problems);
  const parent = textAt(own, "INHERIT");
  // Zensical keeps the same settings in one table.
  if (!own || parent === undefined) return own && tableOf(own.project ?? own);
  const parentPath = joinPath(folderOf(path), parent);
  if (heirs.includes(parentPath)) {
    problems.push({ path, message: "INHERIT leads in a circle" });
    return own;
  }
  return merged(readInherited(parentPath, files, problems, [...heirs, path]) ?? {}, own);
}

/** Extensions and plugins are a list of names and one-key tables, or one table. */
function optionsByName(settings: Table | undefined, key: string): Map<string, Table> {
  const entries = listAt(settings, key).flatMap((item) => (isTable(item) ? Object.entries(item) : [[item, {}]]));
  return new Map(
    entries.flatMap(([name, options]): [string, Table][] => {
      const short = String(name).replace(/^markdown\.extensions\.|^material\/|:.*/g, "");
      // In TOML, `[pymdownx.superfences]` is a table within a table.
      if (short !== "pymdownx") return [[short, tableOf(options)]];
      return Object.entries(tableOf(options)).map(([inner, its]) => [`pymdownx.${inner}`, tableOf(its)]);
    }),
  );
}

/** Syntax that is not listed stays on: themes and plugins add extensions of their own. */
function syntaxOf(markdown: Map<string, Table>, plugins: Map<string, Table>): Extensions {
  const hasSuperFences =
    markdown.has("pymdownx.superfences") || markdown.has("pymdownx.extra") || plugins.has("techdocs-core");
  const fenceOptions = hasSuperFences && markdown.get("pymdownx.highlight")?.use_pygments !== false;
  return { fenceOptions, ...(markdown.has("nl2br") && { hardLineBreaks: true }) };
}

const SNIPPET: Tag = ["snippet", /^[ \t>]*-+8<-+[ \t]+["'](?<url>(?!https?:|;)[^"':\n]+)[^"'\n]*["']/dgm, "alsoInCode"];
const SNIPPET_LIST = /^[ \t]*-+8<-+[ \t]*\r?\n(?<list>(?:(?![ \t]*-+8<).*\r?\n)+)[ \t]*-+8<-+[ \t]*$/dgm;
const SNIPPET_ENTRY = /^[ \t]*(?<url>(?!https?:)[^\s;:]+)\S*[ \t]*$/dgm;
const INCLUDE: Tag = ["include", /\{%\s*include(?:-markdown)?\s+["'](?<url>(?!https?:)[^"'\n]+)["']/dg];
/** The plugins that add pages, or find them by rules of their own. */
const MAKES_PAGES =
  /gen-files|(?:mono|multi)repo|api|doxy|^simple$|same-dir|(?:ez|auto|roam|wiki)links|obsidian|i18n|^projects$/;
/** The themes bring these. */
const THEME_ICON = /^(?:img\/favicon\.ico|assets\/images\/favicon\.png)$/;
const LANGUAGE = /^[a-z]{2}(?:-[a-z]{2,4})?$/i;

/** `docs` are the folders of the pages: the first, and those that it falls back on. */
function linksOf(root: string, docs: readonly string[], settings: Table | undefined, files: Files): LinkRules {
  const markdown = optionsByName(settings, "markdown_extensions");
  const plugins = optionsByName(settings, "plugins");
  const snippets = markdown.get("pymdownx.snippets");
  const hooks = textsAt(settings, "hooks")
    .map((path) => files.read(joinPath(root, path)) ?? "")
    .join("\n");
  const makesPages =
    !settings || [...plugins.keys()].some((name) => MAKES_PAGES.test(name)) || /\bFile(?:\.generated)?\(/.test(hooks);
  const redirects = Object.keys(tableOf(plugins.get("redirects")?.redirect_maps));
  const isRedirected = redirectsAround(
    root,
    files,
    redirects.map((it) => `/${stemOf(it)}`),
  );
  const blog = plugins.has("blog")
    ? `/${textAt(plugins.get("blog"), "blog_dir") ?? "blog"}/`.replace("./", "")
    : undefined;
  const theme = textAt(settings, "theme", "custom_dir");
  const pages = once(() => filesBelow(docs, /\.(?:md|ipynb)$/, files));
  const placeOf = (page: string): string | undefined => docs.map((it) => pathBelow(it, page)).find(Boolean);
  const routes = new Routes(
    {
      base: baseOf(textAt(settings, "site_url")),
      sources: docs.map((folder) => [folder, "/"]),
      assets: [...docs, ...(theme ? [joinPath(root, theme)] : [])].map((folder) => [folder, "/"]),
      pages,
      routesOf(page) {
        const stem = `/${stemOf(placeOf(page) ?? "")}`;
        if (/\/(?:index|README)$/.test(stem)) return [stem.replace(/\w+$/, "")];
        return [stem + (at(settings, "use_directory_urls") === false ? ".html" : "/")];
      },
      mayServe: (route) => isRedirected(route) || (blog !== undefined && route.startsWith(blog)),
    },
    files,
  );
  // In the process's folder, which is the root, or else the one above it.
  const bases = [...textsAt(snippets, "base_path"), ".", ".."].map((it) =>
    joinPath(root, it.replace(/^\$config_dir/, ".")),
  );
  const tags = [...(snippets ? [SNIPPET] : []), ...(plugins.has("include-markdown") ? [INCLUDE] : [])];
  const isExcluded = matcherOf([
    ...textsAt(plugins.get("exclude"), "glob"),
    ...(textAt(settings, "exclude_docs")?.match(/^[^\s#!]\S*/gm) ?? []),
  ]);
  const toc = markdown.get("toc");
  const isLoose = toc?.slugify !== undefined || toc?.separator !== undefined;
  return {
    anchors: { derive: pythonMarkdownSlug, beforeNumber: "_", taken: [""], isLoose },
    pages,
    routeOf: (page) => routes.routeOf(page),
    menusOf: (path) => ({
      files: files.matching(root, /^(?:mkdocs.*\.ya?ml|zensical\.toml)$/),
      id: placeOf(files.kindOf(path) === "folder" ? `${path}/` : path) || undefined,
    }),
    referencesIn: (text) => [
      ...findTags(text, tags),
      ...(snippets ? findListed(text, "snippet", SNIPPET_LIST, SNIPPET_ENTRY) : []),
    ],
    // Macros, and the includes of other extensions.
    addsAnchors: (text) => /^(?:\{\{.*\}\}\s*$|\{% *for |\{!)|^template:|<!-- *material\/tags/m.test(text),
    // These look a label up among the identifiers of all pages.
    addsDefinition: (label) => (plugins.has("autorefs") || plugins.has("mkdocstrings")) && !label.includes(" "),
    // A file that is left out of the site is a template, or is pasted into pages.
    isPartial: (path) => isExcluded(placeOf(path) ?? ""),
    appended: textsAt(snippets, "auto_append")
      .flatMap((path) => bases.map((base) => joinPath(base, path)))
      .filter((path) => files.kindOf(path)),
    resolve({ form, path }, from) {
      if (form === "snippet")
        return firstOf(
          [...bases, ...docs].map((base) => joinPath(base, path)),
          files,
        );
      if (form === "include")
        return firstOf(
          [folderOf(from), ...docs].map((base) => joinPath(base, path)),
          files,
        );
      // MkDocs turns the path of a file into its address. Any other, and all in HTML, is left to the browser.
      const target = follow(path, from, docs[0]!);
      const place = placeOf(target);
      const inTurn = place === undefined ? [target] : docs.map((folder) => under(folder, place));
      const direct = form === "html" ? undefined : fileAmong(inTurn, files);
      if (direct && place !== undefined) return direct;
      const served = routes.resolve(path, from);
      if (served.status === "found") return served;
      if (direct)
        return makesPages || hooks !== "" || plugins.size > 1 ? direct : { status: "unpublished", path: target };
      const isFile = form !== "html" && !path.startsWith("/") && (isMarkdownPath(path) || !isRoute(path));
      if (THEME_ICON.test(place ?? "")) return UNKNOWN_TARGET;
      if (!isFile) return doubted(served, makesPages);
      return redirects.includes(place ?? "") ? UNKNOWN_TARGET : doubted(firstOf([target], files), makesPages);
    },
  };
}

/** MkDocs, and the programs that took over its settings. */
export const mkdocs: Generator = (marker, files) => {
  const root = folderOf(marker);
  const isLent = files.kindOf(marker) === "folder";
  const foundBy = isLent ? joinPath(root, "../en/mkdocs.yml") : marker;
  const problems: Problem[] = [];
  const settings = readInherited(foundBy, files, problems);
  const text = files.read(foundBy) ?? "";
  const markdown = optionsByName(settings, "markdown_extensions");
  const plugins = optionsByName(settings, "plugins");
  if (!settings && /^[^#\n]*\bnl2br/m.test(text)) markdown.set("nl2br", {});

  const named = textAt(settings, "docs_dir");
  const docs = joinPath(root, named ?? "docs");
  const isUnknown = settings ? at(settings, "docs_dir") === UNKNOWN : text.includes("docs_dir");
  if (settings && isUnknown) {
    problems.push({ path: foundBy, message: "docs_dir has no default; every page below this file is read as MkDocs" });
  } else if (named !== undefined && !files.list(docs)) {
    problems.push({ path: foundBy, message: `the docs_dir "${named}" does not exist; name the pages' flavor` });
  }
  // A translation that shares its settings has only the pages and images that differ.
  const parent = isLent ? foundBy : textAt(settings, "INHERIT");
  const original =
    parent !== undefined && LANGUAGE.test(nameOf(root)) && joinPath(root, `${parent}/../${named ?? "docs"}`);
  return {
    generator: "MkDocs",
    foundBy,
    root,
    flavor: "mkdocs",
    extensions: syntaxOf(markdown, plugins),
    problems,
    links: once(() => linksOf(root, original && original !== docs ? [docs, original] : [docs], settings, files)),
    builds(path) {
      if (isUnknown) return mayBePage(pathBelow(root, path));
      const page = pathBelow(docs, path);
      return page !== undefined && !(docs === root && isHidden(page));
    },
  };
};
