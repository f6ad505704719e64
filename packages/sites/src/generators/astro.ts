import { slug } from "github-slugger";
import type { Files } from "../files";
import { redirectsAround } from "../links/redirects";
import { doubted, fileAmong, firstOf, isRoute, under, UNKNOWN_TARGET } from "../links/resolution";
import { Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { GITHUB_ANCHORS } from "../links/slugs";
import { hasComponent } from "../links/tags";
import { filesBelow } from "../links/walk";
import { once } from "../once";
import { folderOf, isWithin, joinPath, nameOf, pathBelow, stemOf } from "../paths";
import { textAt } from "../settings/data";
import { fieldOf } from "../settings/front-matter";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

const STARLIGHT = /@astrojs\/starlight/;
const PLAIN_COMPONENT = /^(?:Aside|Badge|Card|CardGrid|Code|FileTree|Icon|Image|Link\w+|Steps|Tabs|TabItem)$/;
const LOCALE = /^\/[a-z]{2}(?:-[a-z]{2,4})?(?=\/)/i;

function linksOf(root: string, source: string, script: Script, files: Files): LinkRules {
  const own = under(source, "pages");
  const docs = script.has(STARLIGHT) ? [under(source, "content/docs")] : [];
  const pages = once(() => filesBelow([own, ...docs], /\.(?:mdx?|mdoc|astro|html|[jt]s)$/, files));
  const dynamicRoutes = once(() => pages().flatMap((page) => /^[^[]*(?=\[)/.exec(page.slice(own.length)) ?? []));
  const isRedirected = redirectsAround(root, files, script.stringsOf("redirects"));
  const routes = new Routes(
    {
      base: script.stringsOf("base")[0],
      sources: [...docs, own].map((folder) => [folder, "/"]),
      assets: [[under(root, script.stringsOf("publicDir")[0] ?? "public"), "/"]],
      pages,
      routesOf(page) {
        const ofDocs = docs[0] && pathBelow(docs[0], stemOf(page));
        const route = ofDocs
          ? (textAt(fieldOf(page, "slug", files)) ?? ofDocs.replace(/[^/]+/g, (name) => slug(name)))
          : pathBelow(own, stemOf(page));
        // The pages of other collections get their routes from code.
        return route === undefined ? [] : [`/${route}/`.replace(/\/index\/$/, "/")];
      },
      mayServe: (route) => isRedirected(route) || dynamicRoutes().some((prefix) => route.startsWith(prefix)),
    },
    files,
  );
  const defaultLocale = script.stringsOf("defaultLocale").find((it) => it !== "root");
  return {
    anchors: {
      ...GITHUB_ANCHORS,
      derive: (text) => slug(text).replace(/-$/, ""),
      isSmart: true,
      alias: slug,
      generated: /^_top$|^tab-/,
    },
    routeOf: (page) => routes.routeOf(page),
    addsAnchors: (text) => hasComponent(text, PLAIN_COMPONENT),
    isPartial: (path) => nameOf(path).startsWith("_"),
    resolve({ path, isImage, form }, from) {
      const target = under(path.startsWith("/") ? root : folderOf(from), path);
      const direct = fileAmong([target], files);
      if (direct) return direct;
      if (!path.startsWith("/") && !isRoute(path) && (isImage || form !== "html")) return firstOf([target], files);
      const resolution = routes.resolve(path, from);
      if (resolution.status !== "missing") return resolution;
      // Starlight shows the default language where a translation is missing, and then its anchors are not the link's.
      const fallback = script.has(/\blocales\b/) && path.replace(LOCALE, defaultLocale ? `/${defaultLocale}` : "");
      if (fallback && routes.resolve(fallback, from).status !== "missing") return UNKNOWN_TARGET;
      return doubted(resolution, script.has(/starlight-(?:blog|openapi|typedoc|versions|obsidian|changelogs|tags)/));
    },
  };
}

/** Astro, with or without Starlight. It compiles only `.mdx` files as MDX. */
export const astro: Generator = (foundBy, files) => {
  const root = folderOf(foundBy);
  const script = Script.read([foundBy], files);
  const source = joinPath(root, script.stringsOf("srcDir")[0] ?? "src");
  const collections = Script.read(files.matching(source, /^content\.config\./), files);
  const folders = [source, ...collections.stringsOf("base").map((base) => joinPath(root, base))];
  return {
    generator: script.has(STARLIGHT) ? "Starlight" : "Astro",
    foundBy,
    root,
    flavor: "gfm",
    extensions: showsLineBreaks(script) ? { hardLineBreaks: true } : {},
    problems: [],
    links: once(() => linksOf(root, source, script, files)),
    builds: (path) => isWithin(folders, path),
  };
};
