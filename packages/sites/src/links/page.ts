import type { Files } from "../files";
import { SiteFinder } from "../finder";
import { repositoryLinks } from "../generators/repository";
import { folderOf, isMarkdownPath, isWithin } from "../paths";
import { isCommunityFile } from "../repository-files";
import type { Book, Site } from "../site";
import { isLeftOutOfGit } from "./ignored";
import { UNKNOWN_TARGET } from "./resolution";
import type { Destination, LinkForm, LinkRules, Resolution } from "./rules";
import { groupedBy } from "./walk";

/** A template, a placeholder, inline code, or a bundler's alias other than Docusaurus's and VitePress's. */
const IS_COMPUTED = /[{}`$<*]|^[A-Z_]+_(?:URL|LINK)$|^_+$|^~|^@(?!site\/|\/)/;

/** Whether a link of this form makes its target's text a part of the page. */
export function isInclusion(form: LinkForm): boolean {
  return form === "include" || form === "snippet";
}

/** A file, with the rules by which its links are followed. */
export class Page {
  /** The site that builds or shows it. Nothing for a plain file. */
  readonly site: Site | undefined;
  private knownBook: Book | undefined;

  constructor(
    readonly path: string,
    private readonly sites: readonly Site[],
    private readonly web: Web,
  ) {
    this.site = sites[0];
  }

  get rules(): LinkRules {
    return this.site?.links() ?? this.web.repositoryRulesOf(this.path);
  }

  /** The book with whose chapters it shares names. */
  get book(): Book | undefined {
    return (this.knownBook ??= this.site?.book?.(this.path));
  }

  /** Its address as it is served, without the site's base. */
  get route(): string | undefined {
    return this.rules.routeOf?.(this.path);
  }

  /** Whether it is a template of a site, and so no Markdown yet. */
  get isTemplate(): boolean {
    return !this.site && this.web.finder.sitesAbove(this.path).some((site) => site.isTemplate?.(this.path));
  }

  /** The pages that include it. To know them, all pages of its site are searched, once. */
  get includers(): readonly string[] {
    const sites = this.site ? [this.site] : this.web.finder.sitesNear(this.path);
    return sites.flatMap((site) => this.web.inclusionsOf(site).get(this.path) ?? []);
  }

  /** Where a destination leads from here. */
  resolve(destination: Destination): Resolution {
    const { path, sites, rules } = this;
    if (destination.path === "") return { status: "found", path };
    const resolution = rules.resolve(destination, path);
    if (resolution.status === "found") return resolution;
    for (const viewer of sites.slice(1)) {
      const inViewer = viewer.links().resolve(destination, path);
      if (inViewer.status === "found") return inViewer;
    }
    if (resolution.status !== "missing") return resolution;
    const repository = this.web.finder.repositoryOf(folderOf(path));
    const [likeliest = path] = resolution.expected;
    const isUnknown =
      IS_COMPUTED.test(destination.path) ||
      this.mayBeShownBySite(destination) ||
      (repository !== undefined && !isWithin([repository], likeliest)) ||
      resolution.expected.some((it) => isLeftOutOfGit(it, this.web.files));
    return isUnknown ? UNKNOWN_TARGET : resolution;
  }

  /** A site's own code may show a file that lies among its sources, and then `/a` is one of its routes. */
  private mayBeShownBySite(destination: Destination): boolean {
    const { site, path, web } = this;
    if (site || !destination.path.startsWith("/") || isCommunityFile(path)) return false;
    return web.finder.sitesAbove(path).some((it) => it.links().resolve(destination, path).status === "found");
  }
}

/** The pages of all sites. It builds each site's tables once; make a new one to see changes. */
export class Web {
  readonly finder: SiteFinder;
  private readonly repositories = new Map<string | undefined, LinkRules>();
  private readonly inclusions = new Map<Site, Map<string, string[]>>();

  constructor(readonly files: Files) {
    this.finder = new SiteFinder(files);
  }

  pageAt(path: string): Page {
    return new Page(path, this.finder.sitesOf(path), this);
  }

  repositoryRulesOf(path: string): LinkRules {
    const root = this.finder.repositoryOf(folderOf(path));
    if (!this.repositories.has(root)) this.repositories.set(root, repositoryLinks(root, this.files));
    return this.repositories.get(root)!;
  }

  /** For each file that a site's pages include, those pages. */
  inclusionsOf(site: Site): Map<string, string[]> {
    const rules = site.links();
    const inclusionsIn = (file: string): Destination[] =>
      this.files.remember(file, `inclusions in ${site.generator}`, () => {
        const text = this.files.read(file) ?? "";
        const tags = rules.referencesIn!(text).filter(({ form }) => isInclusion(form));
        return tags.map(({ form, url }) => ({ form, path: text.slice(url.start, url.end), isImage: false }));
      });
    const partsOf = (page: string): Set<string> => {
      // Iterating a set also visits what is added on the way.
      const parts = new Set([page]);
      for (const file of parts) {
        for (const destination of isMarkdownPath(file) ? inclusionsIn(file) : []) {
          const target = [file, page]
            .map((from) => rules.resolve(destination, from))
            .find((it) => it.status === "found");
          if (target?.status === "found") parts.add(target.path);
        }
      }
      parts.delete(page);
      return parts;
    };
    if (!this.inclusions.has(site)) {
      const pages = (rules.referencesIn && rules.pages?.()) ?? [];
      const includers = groupedBy(pages, partsOf);
      // One page stands for all, so that the work for each link of a shared file stays small.
      for (const path of rules.appended ?? []) includers.set(path, pages.slice(0, 1));
      this.inclusions.set(site, includers);
    }
    return this.inclusions.get(site)!;
  }
}
