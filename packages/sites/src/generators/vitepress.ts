import type { Files } from "../files";
import { redirectsAround } from "../links/redirects";
import { doubted, fileAmong, firstOf, follow, isRoute, under } from "../links/resolution";
import { type Mount, Routes } from "../links/routes";
import type { LinkRules } from "../links/rules";
import { findTags, hasComponent, type Tag } from "../links/tags";
import { filesBelow, groupedBy } from "../links/walk";
import { once } from "../once";
import { folderOf, isMarkdownPath, joinPath, nameOf, pathBelow, stemOf } from "../paths";
import { isHidden } from "../repository-files";
import { matcherOf } from "../settings/globs";
import { Script, showsLineBreaks } from "../settings/script";
import type { Generator } from "../site";

const SCRIPT = /\.[cm]?[jt]s$/;

const BUILT = /^(?:cache|dist|node_modules)$/;

const TAGS: readonly Tag[] = [
  ["include", /<!--\s*@include:\s*(?<url>[^\s#{<>]+?)(?:[#{][^<>\n]*?)?\s*-->/dg],
  ["file", /^[ \t]*<<< *(?<url>[^\s#{[<]+)/dgm],
];
/** `"en/:rest*": ":rest*"` moves a folder. */
const FOLDER_REWRITE = /["']([\w/-]+)\/:(\w+)\*["']\s*:\s*["']([\w/-]*):\2\*["']/g;

function identifierOf(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
    .filter(Boolean)
    .join("-")
    .replace(/^\d/, "_$&")
    .toLowerCase();
}

function linksOf(root: string, source: string, script: Script, files: Files): LinkRules {
  const moved = Array.from(script.code.matchAll(FOLDER_REWRITE), (it): Mount => [under(source, it[1]!), `/${it[3]}`]);
  const mounts: Mount[] = [...moved, [source, "/"]];
  const hasOtherRewrites = script.has(/\brewrites\b/) && moved.length === 0;
  const isRedirected = redirectsAround(source, files);
  const pages = once(() => filesBelow([source], /\.md$/, files));
  const routesOf = (page: string): string[] =>
    mounts.flatMap(([folder, route]) => {
      const rest = pathBelow(folder, page);
      return rest === undefined ? [] : route + rest.replace(/(?<=^|\/)index\.md$|\.md$/, "");
    });
  const dynamicRoutes = once(() =>
    pages()
      .flatMap(routesOf)
      .flatMap((route) => /^[^[]*(?=\[)/.exec(route) ?? []),
  );
  const components = once(() =>
    groupedBy(filesBelow([under(root, ".vitepress/theme"), source], /\.vue$/, files), (it) => [stemOf(nameOf(it))]),
  );
  const componentSource = (name: string): string | undefined =>
    components()
      .get(name)
      ?.map((path) => files.read(path))
      .join("\n");
  const routes = new Routes(
    {
      base: script.stringsOf("base").length === 1 ? script.stringsOf("base")[0] : undefined,
      sources: mounts,
      assets: [[under(source, "public"), "/"], [under(root, "public"), "/"], ...mounts],
      pages,
      routesOf,
      mayServe: (route) => isRedirected(route) || dynamicRoutes().some((prefix) => route.startsWith(prefix)),
      fillsHost: true,
    },
    files,
  );
  return {
    anchors: {
      derive: identifierOf,
      // The name of an entity stays in the identifier.
      alias: (text) => identifierOf(text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")),
      beforeNumber: "-",
      isLoose: script.has(/\bslugify\b/),
      generated: /^VP/,
    },
    pages,
    routeOf: (page) => routes.routeOf(page),
    menusOf: once(() => ({ files: filesBelow([under(root, ".vitepress")], /\.(?:[cm]?[jt]s|json)$/, files, BUILT) })),
    referencesIn: (text) => findTags(text, TAGS),
    addsAnchors: (text) =>
      hasComponent(text, /Badge|Link$|^ClientOnly$/, componentSource) || /\sv-(?:for|html)=|<!-- *@content/.test(text),
    resolve({ form, path }, from) {
      if (form === "include" || form === "file" || path.startsWith("@/")) {
        return firstOf([path.startsWith("@") ? under(source, path.slice(1)) : under(folderOf(from), path)], files);
      }
      const target = follow(path, from, source);
      const direct = fileAmong([target], files);
      if (direct) return direct;
      const resolution = routes.resolve(path.replace(/\.md$/, ""), from);
      const isFile = isMarkdownPath(path) || (!isRoute(path) && !path.startsWith("/"));
      return doubted(
        resolution.status === "missing" && isFile ? firstOf([target], files) : resolution,
        hasOtherRewrites,
      );
    },
  };
}

/** VitePress. */
export const vitepress: Generator = (marker, files) => {
  const root = folderOf(marker);
  const scripts = [...files.matching(marker, SCRIPT), ...files.matching(joinPath(marker, "config"), SCRIPT)];
  const script = Script.read(scripts, files);
  const source = joinPath(root, script.stringsOf("srcDir")[0] ?? ".");
  const isExcluded = matcherOf(script.stringsOf("srcExclude"));
  return {
    generator: "VitePress",
    foundBy: scripts.find((path) => /\/config(?:\/index)?\.\w+$/.test(path)) ?? marker,
    root,
    flavor: "gfm",
    // A heading's Markdown becomes the label of its link.
    extensions: { verbatimHeadings: true, ...(showsLineBreaks(script) && { hardLineBreaks: true }) },
    problems: [],
    links: once(() => linksOf(root, source, script, files)),
    builds(path) {
      const page = pathBelow(source, path);
      return page !== undefined && !isHidden(page) && !isExcluded(page);
    },
  };
};
