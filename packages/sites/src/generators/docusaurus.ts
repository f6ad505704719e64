import type { Files } from "../files";
import { redirectsAround } from "../links/redirects";
import { doubted, fileAmong, firstOf, isRoute, under, UNKNOWN_TARGET } from "../links/resolution";
import { Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { GITHUB_ANCHORS } from "../links/slugs";
import { findTags, hasComponent, type Tag } from "../links/tags";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { folderOf, isMarkdownPath, isWithin, joinPath, nameOf, pathBelow, stemOf } from "../paths";
import { mayBePage } from "../repository-files";
import { textAt } from "../settings/data";
import { fieldOf } from "../settings/front-matter";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

const IMPORT: Tag = ["include", /^import +\w+[^\n'"]* from +["'](?<url>(?:\.|@site\/)[^'"\n]*\.mdx?)["']/dgm];
const PLAIN_COMPONENT = /^(?:Tabs|TabItem|Admonition|CodeBlock|Details|DocCardList|TOCInline|Link|Image|ThemedImage)$/;
const NUMBER_PREFIX = /^\d+\s*[-_.]+\s*(?=[^-_.\s\d])/;
const SIDEBARS = /sidebars?.*\.(?:[cm]?[jt]s|json)$/i;
const POST_DATE = /(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?/;

/** A folder of pages, and the routes below which they are served. */
interface Section {
  readonly kind: "docs" | "blog" | "pages";
  readonly folder: string;
  readonly routes: readonly string[];
  /** The folder that a translation falls back on. */
  readonly original?: string;
}

/** The folders that the settings name, and the usual ones. */
function namedSections(root: string, script: Script): (Section & { id?: string })[] {
  const named = script.objectsWith(/\b(?:path|routeBasePath|sidebarPath)["']?\s*:/).flatMap((options) => {
    // A version has a `path` too, which is a route.
    if (options.has(/\b(?:label|banner|badge)["']?\s*:/)) return [];
    const kind = options.has(/\b(?:blog[A-Z]\w+|showReadingTime|postsPerPage|feedOptions)\b/) ? "blog" : "docs";
    const path =
      options
        .stringsOf("path")
        .join("/")
        .replace(/^\$\{__dirname\}/, ".") || kind;
    const route = options.stringsOf("routeBasePath")[0] ?? (nameOf(path) === "blog" ? "blog" : kind);
    const section = {
      kind: nameOf(path) === "blog" ? "blog" : kind,
      folder: under(root, path),
      routes: [under("/", route)],
    } as const;
    return path.startsWith("/") ? [] : { ...section, id: options.stringsOf("id")[0] };
  });
  const usual: Section[] = [
    { kind: "docs", folder: under(root, "docs"), routes: ["/docs"] },
    { kind: "blog", folder: under(root, "blog"), routes: ["/blog"] },
    { kind: "pages", folder: under(root, "src/pages"), routes: ["/"] },
  ];
  return [...named, ...usual.filter(({ folder }) => !named.some((it) => it.folder === folder))];
}

/** The sections with their versions and translations. The one that is served at a route comes first. */
function sectionsOf(root: string, script: Script, files: Files): Section[] {
  const taken = new Set<string>();
  return namedSections(root, script).flatMap(({ id, ...current }): Section | Section[] => {
    const {
      kind,
      routes: [route = "/"],
    } = current;
    const plugin = `docusaurus-plugin-content-${kind}${id ? `-${id}` : ""}`;
    if (taken.has(plugin)) return current;
    taken.add(plugin);
    const prefix = id ? `${id}_` : "";
    const names = kind === "docs" ? Script.read([under(root, `${prefix}versions.json`)], files).strings : [];
    const last = script.valuesOf("lastVersion").find(({ isLiteral }) => isLiteral)?.strings[0] ?? names[0] ?? "current";
    const versions = ["current", ...names]
      .sort((a, b) => +(b === last) - +(a === last))
      .map((name) => {
        const folder = name === "current" ? current.folder : under(root, `${prefix}versioned_docs/version-${name}`);
        const own = under(route, name === "current" ? "next" : name);
        return { kind, folder, routes: kind !== "docs" ? [route] : name === last ? [route, own] : [own], name };
      });
    const translations = files.matching(under(root, "i18n"), /^/, "folder").flatMap((locale) =>
      versions.map(({ folder, routes, name }) => ({
        kind,
        folder: under(locale, `${plugin}/${kind !== "docs" ? "" : name === "current" ? name : `version-${name}`}`),
        routes: routes.map((it) => under(`/${nameOf(locale)}`, it)),
        original: folder,
      })),
    );
    return [...versions, ...translations.filter(({ folder }) => files.list(folder))];
  });
}

/** A page's route within its section. */
function slugOf(page: string, { kind, folder }: Section, files: Files): string {
  const stem = stemOf(page.slice(folder.length));
  const slug = isMarkdownPath(page) ? textAt(fieldOf(page, "slug", files)) : undefined;
  if (kind !== "docs")
    return slug ?? stem.replace(/\/index$/, "").replace(kind === "blog" ? POST_DATE : /$^/, "$1/$2/$3/");
  const [name, parent] = [nameOf(stem), folderOf(stem)];
  const above = parent.replace(/[^/]+/g, (it) => it.replace(NUMBER_PREFIX, ""));
  if (slug !== undefined) return joinPath(above, slug) + (slug.endsWith("/") ? "/" : "");
  if (["index", "readme", nameOf(parent).toLowerCase()].includes(name.toLowerCase())) return `${above}/`;
  return `${above}/${textAt(fieldOf(page, "id", files)) ?? name.replace(NUMBER_PREFIX, "")}`;
}

/** Sidebars name a page by its place in the section. A version has sidebars of its own, and a translation none. */
function menusOf(
  path: string,
  section: Section | undefined,
  root: string,
  files: Files,
): { files: string[]; id?: string } {
  if (section?.original !== undefined) return { files: [] };
  const settings = files.matching(root, /^docusaurus\.config\./);
  const place = section?.kind === "docs" ? pathBelow(section.folder, path) : undefined;
  if (place === undefined) return { files: settings };
  const ofVersion = section!.folder.replace(/versioned_docs(\/version-[^/]+)$/, "versioned_sidebars$1-sidebars.json");
  const lists = ofVersion === section!.folder ? [...settings, ...files.matching(root, SIDEBARS)] : [ofVersion];
  if (!isMarkdownPath(path)) return { files: lists, id: files.kindOf(path) === "folder" ? `${place}/` : undefined };
  const names = stemOf(place)
    .split("/")
    .map((name) => name.replace(NUMBER_PREFIX, ""));
  return { files: lists, id: [...names.slice(0, -1), textAt(fieldOf(path, "id", files)) ?? names.at(-1)].join("/") };
}

function linksOf(root: string, script: Script, files: Files): LinkRules {
  const sections = sectionsOf(root, script, files);
  const innermostFirst = sections.toSorted((a, b) => b.folder.length - a.folder.length);
  const sectionOf = (page: string): Section | undefined =>
    innermostFirst.find(({ folder }) => isWithin([folder], page));
  const pages = once(() =>
    sections.flatMap(({ kind, folder }) =>
      filesBelow([folder], kind === "pages" ? /\.(?:mdx?|[jt]sx?)$/ : /\.mdx?$/, files),
    ),
  );
  const categories = once(() => {
    const lists = [
      ...files.matching(root, SIDEBARS),
      ...filesBelow(
        sections.map(({ folder }) => folder),
        /^_category_\./,
        files,
      ),
    ];
    return lists
      .flatMap((it) => files.read(it)?.match(/(?<=\bslug["']?: *["']?)[\w/.-]+/g) ?? [])
      .map((it) => under("/", it));
  });
  const isRedirected = redirectsAround(root, files, script.stringsOf("from"));
  const endsInSlash = script.has(/\btrailingSlash["']?\s*:\s*true/);
  const routes = new Routes(
    {
      base: script.valuesOf("baseUrl").find(({ isLiteral }) => isLiteral)?.strings[0],
      sources: sections.flatMap(({ folder, routes }) => routes.map((route) => [folder, route] as const)),
      assets: ["static", ...script.stringsOf("staticDirectories")].map((it) => [under(root, it), "/"]),
      pages,
      routesOf(page) {
        const section = sectionOf(page);
        const slug = section ? slugOf(page, section, files) : "";
        const ending = endsInSlash || slug.endsWith("/") ? "/" : "";
        return section?.routes.map((route) => `${under(route, slug)}${ending}`.replace("//", "/")) ?? [];
      },
      mayServe: (route) =>
        /\/(?:category|tags|authors|page)\/|\/(?:tags|authors|archive)$/.test(route) ||
        sections.some(({ kind, routes }) => kind === "blog" && routes.includes(route)) ||
        isRedirected(route) ||
        categories().some((slug) => route.endsWith(slug)),
    },
    files,
  );
  const makesRoutes = script.has(
    /createRedirects|openapi|typedoc|redoc|remote-content|\bversions["']?\s*:\s*\{[^]*\bpath\b/,
  );
  return {
    anchors: { ...GITHUB_ANCHORS, readsImages: true },
    pages,
    routeOf: (page) => routes.routeOf(page),
    menusOf: (path) => menusOf(path, sectionOf(path), root, files),
    referencesIn: (text) => findTags(text, [IMPORT]),
    addsAnchors(text) {
      const imported = Array.from(text.matchAll(/^import +(\w+).*\.mdx?["']/gm), ([, name]) => name);
      return hasComponent(text, new RegExp(`${PLAIN_COMPONENT.source}|^(?:${imported.join("|")})$`));
    },
    resolve({ form, path, isImage }, from) {
      if (path.startsWith("@site/")) return firstOf([under(root, path.slice("@site".length))], files);
      const near = under(folderOf(from), path);
      if (form === "include") return firstOf([near], files);
      const { folder = root, original = folder } = sectionOf(from) ?? {};
      if (form !== "html" && (isImage || !isRoute(path))) {
        const beside = path.startsWith("/") ? [] : [near, under(original, pathBelow(folder, near) ?? path)];
        const fromTop = path.startsWith(".") ? [] : [folder, original, root].map((top) => under(top, path));
        const file = fileAmong([...beside, ...fromTop], files);
        if (file) return file;
        if (isMarkdownPath(path) || (isImage && beside.length > 0)) return firstOf([...beside, ...fromTop], files);
      }
      const resolution = routes.resolve(path, from);
      if (resolution.status !== "missing") return resolution;
      // A page that is not translated is served in every language.
      if (original !== folder) return UNKNOWN_TARGET;
      // Old versions are often served from an archive.
      return doubted(
        resolution,
        (makesRoutes && path.startsWith("/") && isRoute(path)) || /^v?\d+\.[\dx]/.test(resolution.name),
      );
    },
  };
}

/** Docusaurus. */
export const docusaurus: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const script = Script.read([foundBy], files);
  const named = namedSections(root, script).map(({ folder }) => folder);
  const folders = [
    ...files.matching(root, /^(?:src|i18n)$|versioned_docs$/, "folder"),
    ...named.filter((folder) => !isWithin([folder], root)),
  ];
  // With `path: ".."`, the site's own folder and the repository's README lie among the pages.
  const around = named.filter((folder) => isWithin([folder], root));

  const [format] = script.valuesOf("markdown").flatMap((options) => options.stringsOf("format"));
  // Before version 3 it ran the first MDX, which reads indented code and HTML as CommonMark does.
  const isOld = /"@docusaurus\/core":\s*"\D*2\./.test(files.read(joinPath(root, "package.json")) ?? "");
  return {
    generator: "Docusaurus",
    foundBy,
    root,
    flavor: isOld || format === "md" || format === "detect" ? "gfm" : "mdx",
    extensions: showsLineBreaks(script) ? { hardLineBreaks: true } : {},
    problems: [],
    links: once(() => linksOf(root, script, files)),
    builds: (path) => isWithin(folders, path) || around.some((folder) => mayBePage(pathBelow(folder, path))),
  };
};
