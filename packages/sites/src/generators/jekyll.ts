import type { Files } from "../files";
import { redirectsAround } from "../links/redirects";
import { doubted, fileAmong, firstOf, follow, found, isRoute, under } from "../links/resolution";
import { type Mount, Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { blanked, findTags, type Tag } from "../links/tags";
import { filesBelow, groupedBy } from "../links/walk";
import { once } from "../once";
import { folderOf, isMarkdownPath, isWithin, joinPath, nameOf, pathBelow, stemOf } from "../paths";
import { isCommunityFile, isHidden } from "../repository-files";
import { at, listAt, readData, type Table, textAt, textsAt } from "../settings/data";
import { fieldOf, hasFrontMatter } from "../settings/front-matter";
import { matcherOf } from "../settings/globs";
import type { Generator, Problem } from "../site";

const ALWAYS_EXCLUDED = ["_site", "vendor/bundle", "vendor/cache", "vendor/gems", "vendor/ruby"];

const FRAGMENT = String.raw`(?:#(?<fragment>[^\s"')>{]+))?`;
const tag = (source: string): RegExp => new RegExp(source, "dg");
const TAGS: readonly Tag[] = [
  ["page", tag(String.raw`\{%-? *link +(?<url>[^\s{}%]+) *-?%\}${FRAGMENT}`), "alsoInCode"],
  ["post", tag(String.raw`\{%-? *post_url +(?<url>[^\s{}%]+) *-?%\}${FRAGMENT}`), "alsoInCode"],
  ["include", /\{%-? *include_relative +(?<url>[^\s{}%]+)(?=[\s%])/dg, "alsoInCode"],
  ["snippet", /\{%-? *include +(?<url>[^\s{}%]+)(?=[\s%])/dg, "alsoInCode"],
  ["route", tag(String.raw`\{\{ *["'](?<url>[^"'\s{]+)["'] *\| *(?:relative|absolute)_url *\}\}${FRAGMENT}(?![\w/{])`)],
  ["route", /\{\{ *site\.baseurl *\}\}(?<url>\/[^\s"'(){}<>]*)(?=[\s"')>]|$)/dg],
];
const UNREAD_BY_LIQUID = /\{%-? *(raw|comment) *-?%\}[^]*?(?:\{%-? *end\1 *-?%\}|$)/g;
const NO_MARKDOWN = /\{%-? *(comment|highlight)\b[^]*?(?:\{%-? *end\1|$)/g;
/** A plugin's block is rendered on its own, so indented lines at its start are code. */
const CODE_BELOW_TAG =
  /^\{%-? *(?!if|els|unless|for|case|when|end|assign|include|raw)\w+ [^{}\n]*%\}\r?\n(?:(?: {4}|\t).*\r?\n)+/gm;
const STYLES: Readonly<Record<string, string>> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  none: "/:categories/:title:output_ext",
};
const PAGE = /\.(?:md|markdown|html|adoc)$/;
/** Front matter makes a page of any file. These are the ones worth reading to find out. */
const OTHER_TEXT = /\.(?:txt|xml|x?htm|xhtml|textile|liquid|mkdn?|mkdown)$/;
const POST_NAME = /^(\d{4})-(\d\d?)-(\d\d?)-(.*)/;

/** kramdown's rule for input of GFM, which is Jekyll's default. */
function identifierOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, "")
    .replace(/[ \t]/g, "-");
}

function routesOf(page: string, source: string, settings: Table | undefined, files: Files): string[] {
  const place = pathBelow(source, page) ?? "";
  const field = (key: string): string[] => textsAt(fieldOf(page, key, files));
  const [, above = "", collection, inside = place] = /^(.*?\/)??_([^/]+)\/(.*)/.exec(place) ?? [];
  const style = textAt(settings, "permalink") ?? "date";
  const ofPosts = STYLES[style] ?? style;
  const ending = ofPosts.endsWith("/") ? "/" : ":output_ext";
  const byDefault = listAt(settings, "defaults").findLast((entry) => {
    const isOfType = [undefined, collection ?? "pages"].includes(textAt(entry, "scope", "type"));
    return isOfType && place.startsWith(textAt(entry, "scope", "path") ?? "") && textAt(entry, "values", "permalink");
  });
  const template =
    field("permalink")[0] ??
    textAt(byDefault, "values", "permalink") ??
    textAt(settings, "collections", collection ?? "", "permalink") ??
    (collection === "posts"
      ? ofPosts
      : /(?:^|\/)(?:index|README)\.\w+$/.test(place) && !collection
        ? "/:path/"
        : collection
          ? `/:collection/:path${ending}`
          : `/:path/:basename${ending}`);

  const [, year = "", month = "", day = "", name = stemOf(nameOf(page))] = POST_NAME.exec(stemOf(nameOf(page))) ?? [];
  const date = /^(\d{4})-(\d\d)-(\d\d)/.exec(field("date")[0] ?? "")?.slice(1) ?? [year, month, day];
  const title = field("slug")[0] ?? name;
  const categories = [above, ...field("category"), ...field("categories").flatMap((it) => it.split(" "))];
  const values: Record<string, string> = {
    path: collection ? stemOf(inside) : place.replace(/[^/]*$/, ""),
    collection: collection ?? "",
    basename: name,
    name: name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
    title,
    slug: title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
    categories: [...new Set(categories)].join("/").toLowerCase(),
    year: date[0]!,
    month: date[1]!.padStart(2, "0"),
    day: date[2]!.padStart(2, "0"),
    i_month: String(Number(date[1])),
    i_day: String(Number(date[2])),
    output_ext: ".html",
  };
  const route = `/${template.replace(/:([a-z_]+)/g, (whole, key: string) => textAt(values, key) ?? whole)}`;
  return [route.replace(/\/{2,}/g, "/"), ...field("redirect_from")];
}

/** A collection's other files are served beside its pages: `_notes/a.png` at `/notes/a.png`. */
function collectionMounts(folder: string, settings: Table | undefined): Mount[] {
  return Object.keys(settings?.collections ?? {}).map((name) => {
    const template = textAt(settings, "collections", name, "permalink") ?? "/:collection/:path";
    return [under(folder, `_${name}`), under("/", template.replace(":collection", name).replace(/:.*/, ""))];
  });
}

function linksOf(root: string, source: string, settings: Table | undefined, files: Files): LinkRules {
  const isPage = (path: string): boolean =>
    !/\/_(?:includes|layouts)\//.test(path) && (PAGE.test(path) || hasFrontMatter(files.read(path) ?? ""));
  const pages = once(() =>
    filesBelow([source], new RegExp(`${PAGE.source}|${OTHER_TEXT.source}`), files).filter(isPage),
  );
  const posts = once(() => groupedBy(pages(), (page) => (page.includes("/_posts/") ? [stemOf(nameOf(page))] : [])));
  const includes = under(source, textAt(settings, "includes_dir") ?? "_includes");
  const hasTheme = !settings || ["theme", "remote_theme"].some((key) => settings[key]);
  const makesPages =
    !settings ||
    filesBelow([under(source, "_plugins")], /\.rb$/, files).some((it) =>
      /Generator|\.pages\b/.test(files.read(it) ?? ""),
    ) ||
    /polyglot|multiple-languages|datapage/.test(textsAt(settings, "plugins").join());
  const isRedirected = redirectsAround(source, files);
  const collections = under(source, textAt(settings, "collections_dir") ?? ".");
  const routes = new Routes(
    {
      base: textAt(settings, "baseurl"),
      sources: [[source, "/"]],
      assets: [[source, "/"], ...collectionMounts(collections, settings)],
      pages,
      routesOf: (page) => routesOf(page, source, settings, files),
      // Archives, further pages of a list, and compiled styles.
      mayServe: (route) =>
        /\/(?:tags?|categor(?:y|ies))\/|\/page\/?\d+$|^\/\d{4}(?:\/\d\d)?$|\.css$/.test(route) || isRedirected(route),
    },
    files,
  );
  return {
    anchors: {
      derive: identifierOf,
      isSmart: true,
      beforeNumber: "-",
      isLoose: /^kramdown$/i.test(textAt(settings, "kramdown", "input") ?? ""),
      generated: /^markdown-toc/,
    },
    pages,
    routeOf: (page) => routes.routeOf(page),
    menusOf: once(() => ({ files: filesBelow([under(source, "_data")], /\.ya?ml$/, files) })),
    referencesIn: (text) => findTags(blanked(text, UNREAD_BY_LIQUID), TAGS),
    dataIn: (text) =>
      [...text.matchAll(NO_MARKDOWN), ...text.matchAll(CODE_BELOW_TAG)].map((it) => ({
        start: it.index,
        end: it.index + it[0].length,
      })),
    addsAnchors: (text) => /\{%-? *for |^\{\{.*\}\}\s*$/m.test(blanked(text, UNREAD_BY_LIQUID)),
    isPartial: (path) => isWithin([includes], path),
    resolve({ form, path }, from) {
      if (form === "page") return firstOf([under(source, path), under(collections, path)], files);
      if (form === "include") return firstOf([under(folderOf(from), path)], files);
      if (form === "snippet") return doubted(firstOf([under(includes, path)], files), hasTheme);
      if (form === "post") {
        const [post] = posts().get(nameOf(path)) ?? [];
        return post
          ? found(post)
          : { status: "missing", expected: [], name: nameOf(path), names: () => posts().keys() };
      }
      // On GitHub Pages, the path of a page's source leads to the page.
      const target = follow(path, from, source);
      const direct =
        form !== "route" && fileAmong([target, ...(path.startsWith("/") ? [under(root, path)] : [])], files);
      if (direct) return direct;
      if (isMarkdownPath(path)) return firstOf([target], files);
      const resolution = form === "route" ? routes.at(path) : routes.resolve(path, from);
      // A README is also read on GitHub, where a folder is a page.
      if (resolution.status === "missing" && isCommunityFile(from) && files.kindOf(target)) return found(target);
      return doubted(
        resolution,
        isRoute(path) ? makesPages : hasTheme && /^\/?assets\//.test(path) && !files.list(folderOf(target)),
      );
    },
  };
}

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
    takesAll: source === root,
    links: once(() => linksOf(root, source, settings, files)),
    builds(path) {
      const page = pathBelow(source, path);
      if (page === undefined) return false;
      if (isIncluded(page)) return true;
      if (isHidden(page) || isExcluded(page)) return false;
      return !isCommunityFile(page) || isIndex(path) || /^\uFEFF?---/.test(files.read(path) ?? "---");
    },
  };
};
