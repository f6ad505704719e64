import type { Files } from "../files";
import { once } from "../once";
import { extensionOf, folderOf, joinPath, nameOf, pathBelow } from "../paths";
import { fileAmong, found, isRoute, missingFile, under, UNKNOWN_TARGET } from "./resolution";
import type { Resolution } from "./rules";
import { groupedBy } from "./walk";

/** A folder, and the route at which its files are served. */
export type Mount = readonly [folder: string, route: string];

/** What a site serves, and where. Routes start with `/`, and leave out the site's base. */
export interface Layout {
  /** The path of the site's address: `/docs/` for `https://example.com/docs/`. */
  readonly base?: string | undefined;
  /** Where a page usually lies, given its route. */
  readonly sources: readonly Mount[];
  /** The folders whose files are served as they are. */
  readonly assets: readonly Mount[];
  pages(): readonly string[];
  /** The route as it is served, then any others that lead to the page. */
  routesOf(page: string): readonly string[];
  /** Whether a plugin, a template or a redirect may answer at a route without a trailing slash. */
  mayServe?(route: string): boolean;
  /** Whether the site is all that its host serves, so that `/elsewhere/a` is a fault as well. */
  readonly fillsHost?: boolean;
}

const SOURCE_ENDINGS = [".md", ".mdx", ".qmd", "/index.md", "/index.mdx", "/index.qmd", "/_index.md", "/README.md"];
const MADE_BY_ANY_SITE = /\.(?:xml|rss|atom)$|^\/(?:404|search|robots\.txt|llms[\w-]*\.txt|objects\.inv|favicon\.ico)$/;

/** Hosts answer alike for `a`, `a/`, `a.html` and `a/index.html`. */
export function keyOf(route: string): string {
  return under("/", route.replace(/(?:^|\/)index(?:\.html?)?$|\.html?$/, ""));
}

/** The path of an address, which may have a scheme and a host. */
export function baseOf(address: string | undefined): string | undefined {
  return address?.replace(/^(?:\w+:)?\/\/[^/]*/, "");
}

/** Leads from an address to the file behind it. All pages are read only once a route is not where its name suggests. */
export class Routes {
  private readonly byRoute = once(() => {
    const table = new Map<string, string>();
    const routes = this.layout.pages().map((page) => [page, this.routesOf(page)] as const);
    for (const [page, [own]] of routes) if (own !== undefined && !table.has(keyOf(own))) table.set(keyOf(own), page);
    for (const [page, all] of routes) for (const key of all.map(keyOf)) if (!table.has(key)) table.set(key, page);
    return table;
  });

  /** For each route that has others below it, those that are one name longer. */
  private readonly children = once(() => {
    const routes = new Set(this.byRoute().keys());
    for (const route of routes) routes.add(folderOf(route));
    routes.delete("/");
    return groupedBy(routes, (route) => [folderOf(route)]);
  });

  private readonly known = new Map<string, readonly string[]>();

  constructor(
    private readonly layout: Layout,
    private readonly files: Files,
  ) {}

  routeOf(page: string): string | undefined {
    return this.routesOf(page)[0];
  }

  /** Follows a path as a browser does on the page `from`. */
  resolve(path: string, from: string): Resolution {
    const base = under("/", this.layout.base ?? "");
    if (path.startsWith("/")) {
      const inBase = pathBelow(base, `${under("/", path)}/`);
      const resolution = this.at(inBase ?? path);
      // Some generators add the base themselves. Where none does, the rest of the host is not ours to know.
      const isElsewhere = inBase === undefined && resolution.status === "missing" && !this.layout.fillsHost;
      return isElsewhere ? { ...resolution, isDoubtful: true } : resolution;
    }
    const own = this.routeOf(from);
    if (own === undefined) return UNKNOWN_TARGET;
    const route = pathBelow("/site", joinPath(`/site${own.replace(/[^/]*$/, "")}`, path) + "/");
    return route === undefined ? UNKNOWN_TARGET : this.at(route);
  }

  /** What is served at a route. */
  at(written: string): Resolution {
    const { files, layout } = this;
    const route = under("/", written);
    const key = keyOf(route);
    const assets = pathsAt(route, layout.assets);
    const stems = pathsAt(key, layout.sources);
    const sources = stems.flatMap((stem) => SOURCE_ENDINGS.map((ending) => stem + ending));
    const isThere = (page: string): boolean =>
      files.kindOf(page) === "file" && this.routesOf(page).some((it) => keyOf(it) === key);
    const page = sources.find(isThere);
    if (page !== undefined) return found(page);
    const asset = fileAmong([...assets, ...assets.flatMap((it) => [`${it}.html`, `${it}/index.html`])], files);
    if (asset) return asset;
    if (this.byRoute().has(key)) return found(this.byRoute().get(key)!);
    if (key === "/" || MADE_BY_ANY_SITE.test(key) || layout.mayServe?.(key)) return UNKNOWN_TARGET;

    const top = /^\/[^/]*/.exec(key)![0];
    const hasTop = this.children().has(top) || pathsAt(top, layout.assets).some((it) => files.kindOf(it) === "folder");
    const isDoubtful = !hasTop && !layout.fillsHost;
    if (!isRoute(route) && assets.length > 0) {
      const nearestFirst = assets.toSorted((a, b) => +!files.list(folderOf(a)) - +!files.list(folderOf(b)));
      return { ...missingFile(nearestFirst, files), isDoubtful };
    }
    let wrong = key;
    while (folderOf(wrong) !== "/" && !this.children().has(folderOf(wrong))) wrong = folderOf(wrong);
    const names = (): string[] => this.children().get(folderOf(wrong))?.map(nameOf) ?? [];
    // Of `a.html`, git may ignore the built file, which says nothing about its source.
    const built = extensionOf(route) === "" || folderOf(route) === "/" ? [] : assets.map((it) => `${folderOf(it)}/_`);
    const expected = [...stems.map((stem) => `${stem}.md`), ...stems.map((stem) => `${stem}/index.md`), ...built];
    return { status: "missing", expected, name: nameOf(wrong), names, isDoubtful };
  }

  private routesOf(page: string): readonly string[] {
    if (!this.known.has(page)) this.known.set(page, this.layout.routesOf(page));
    return this.known.get(page)!;
  }
}

function pathsAt(route: string, mounts: readonly Mount[]): string[] {
  return mounts.flatMap(([folder, prefix]) => {
    const rest = pathBelow(prefix, `${route}/`);
    return rest === undefined ? [] : under(folder, rest);
  });
}
