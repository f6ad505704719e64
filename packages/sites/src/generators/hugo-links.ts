import type { Files } from "../files";
import { redirectsAround } from "../links/redirects";
import { doubted, fileAmong, isRoute, under, UNKNOWN_TARGET } from "../links/resolution";
import { baseOf, type Mount, Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { findTags, type Tag } from "../links/tags";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { folderOf, isMarkdownPath, nameOf } from "../paths";
import { atAnyCase, listAt, type Table, tableOf, textAt, textsAt } from "../settings/data";
import { fieldIn, fieldOf } from "../settings/front-matter";
import { Content, mountsOf } from "./hugo-content";
import { addsAnchors, shortcodeBodies } from "./hugo-shortcodes";

const REF: Tag = [
  "page",
  /\{\{[<%] *(?:rel)?ref +(?:path=)?["`]?(?<url>[^\s"`<>%=]+)["`]? *[>%]\}\}(?:\/?#(?<fragment>[^\s"')>{]+))?/dg,
  "alsoInCode",
];

function identifierOf(text: string): string {
  const kept = text.trim().replace(/[^\p{L}\p{Nd} _-]/gu, "");
  return kept.replaceAll(" ", "-").toLowerCase() || "heading";
}

/** Whoever adds a mount to a theme must repeat its usual ones, though a theme has no pages. */
const isUsualMount = (mount: unknown): boolean =>
  textAt(mount, "source") === "content" && textAt(mount, "target") === "content";

/** The links of a Hugo site. */
export function hugoLinks(root: string, settings: Table, files: Files): LinkRules {
  const content = new Content(root, settings, files);
  const imports = listAt(atAnyCase(settings, "module", "imports"));
  const themes = [...textsAt(atAnyCase(settings, "theme")), ...imports.flatMap((it) => textAt(it, "path") ?? [])];
  const homes = [root, ...themes.map((name) => under(root, `themes/${name}`)).filter((it) => files.list(it)?.size)];
  const hasUnseenTheme = homes.length <= themes.length;
  const layouts = homes.map((home) => under(home, "layouts"));
  const hasOwnHook = layouts.some((it) =>
    ["_markup", "_default/_markup"].some((below) => files.kindOf(under(it, `${below}/render-link.html`))),
  );
  const typeAddsAnchors = (text: string): boolean =>
    textsAt(fieldIn(text, "type"))
      .flatMap((type) => files.matching(under(root, `layouts/${type}`), /\.html$/))
      .some((template) => /<h[1-6][^>]* id=/.test(files.read(template) ?? ""));
  const importsPages = imports.some((it) =>
    listAt(it, "mounts").some((mount) => textAt(mount, "target")?.startsWith("content") && !isUsualMount(mount)),
  );
  const taxonomies = ["tags", "categories", ...Object.values(tableOf(atAnyCase(settings, "taxonomies")))];
  const isRedirected = redirectsAround(root, files);
  const sources = content.folders.flatMap(({ folder, place, language = content.defaultLanguage }): Mount[] => [
    ...(language === content.defaultLanguage ? [[folder, place] as const] : []),
    [folder, under(`/${language}`, place)],
  ]);
  const routes = new Routes(
    {
      base: baseOf(textAt(atAnyCase(settings, "baseurl"))),
      sources,
      assets: [
        ...[...textsAt(atAnyCase(settings, "staticdir")), "static", "assets"].flatMap((name) =>
          homes.map((home): Mount => [under(home, name), "/"]),
        ),
        ...["static", "assets"]
          .flatMap((it) => mountsOf(root, settings, it))
          .map(({ folder, place }): Mount => [folder, place]),
        ...sources,
      ],
      pages: content.pages,
      routesOf: (page) => content.routesOf(page),
      mayServe(route) {
        const [, first = ""] = route.split("/");
        const path = content.languages.includes(first) ? route.slice(first.length + 1) || "/" : route;
        const isList =
          path === "/" || taxonomies.includes(path.split("/")[1]) || /\/page\/\d+$|\/index\.\w+$/.test(path);
        return isList || isRedirected(route) || content.redirects(path) || content.mayBeMade(path);
      },
    },
    files,
  );
  const parser = atAnyCase(settings, "markup", "goldmark", "parser");
  const typographer = atAnyCase(settings, "markup", "goldmark", "extensions", "typographer");
  const isPlain =
    typographer === false || atAnyCase(typographer, "disable") === true || atAnyCase(typographer, "endash") === "--";
  const idType = textAt(atAnyCase(parser, "autoidtype") ?? atAnyCase(parser, "autoheadingidtype")) ?? "github";
  return {
    anchors: {
      derive: identifierOf,
      isSmart: !isPlain,
      beforeNumber: "-",
      readsImages: true,
      isLoose: idType !== "github",
      namesTerms: atAnyCase(parser, "autodefinitiontermid") === true,
      generated: /^TableOfContents$/,
    },
    routeOf: (page) => routes.routeOf(page),
    menusOf: once(() => ({
      files: [
        ...files.matching(root, /^(?:hugo|config)\.(?:toml|ya?ml|json)$/),
        ...filesBelow([under(root, "config")], /^(?:hugo|config|menus?)\b.*\.(?:toml|ya?ml|json)$/, files),
      ],
    })),
    referencesIn: (text) => findTags(text, [REF]),
    dataIn: shortcodeBodies,
    addsAnchors: (text) =>
      fieldIn(text, "layout") !== undefined || typeAddsAnchors(text) || addsAnchors(text, layouts, files),
    isPartial: (path) =>
      /\/(?:_\w+|includes|archetypes)\//.test(path.slice(root.length)) ||
      fieldOf(path, "headless", files) === "true" ||
      // The other files of a bundle are resources of its page.
      (!/^_?index\./.test(nameOf(path)) && files.kindOf(under(folderOf(path), "index.md")) === "file"),
    resolve({ form, path }, from) {
      if (form === "page") {
        const page = content.find(path, from, true);
        return page.status === "missing" && content.mayBeMade(under("/", path))
          ? UNKNOWN_TARGET
          : doubted(page, importsPages);
      }
      const direct = !path.startsWith("/") && fileAmong([under(folderOf(from), path)], files);
      if (direct) return direct;
      const served = routes.resolve(path, from);
      if (served.status === "found") return served;
      const isPage = isMarkdownPath(path) || isRoute(path);
      const isTranslation = content.identify(from).language !== content.defaultLanguage;
      const shared = isTranslation && !isPage && !path.startsWith("/") && content.sharedFile(path, from);
      if (shared) return shared;
      // A render hook looks a destination up as a page, and a theme may bring one.
      const mayHaveHook =
        hasOwnHook ||
        hasUnseenTheme ||
        content.languages.length > 1 ||
        isMarkdownPath(path) ||
        atAnyCase(settings, "markup", "goldmark", "renderhooks") !== undefined;
      const page =
        isPage && (path.startsWith("/") || (mayHaveHook && form !== "html"))
          ? content.find(path, from, hasOwnHook)
          : undefined;
      if (page && (page.status !== "missing" || isMarkdownPath(path))) {
        const isMoved = page.status === "found" && !mayHaveHook && files.kindOf(page.path) === "file";
        if (!isMoved) return doubted(page, importsPages);
      }
      if (isPage && page && content.mayBeMade(under(path.startsWith("/") ? "/" : content.identify(from).folder, path)))
        return UNKNOWN_TARGET;
      const isKeyword = hasOwnHook && /^[\w-]+$/.test(path);
      if (isKeyword && path.length < 3) return UNKNOWN_TARGET;
      return doubted(served, isKeyword || (isPage && importsPages));
    },
  };
}
