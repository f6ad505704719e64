import type { Files } from "./files";
import { GENERATORS } from "./generators";
import { requestTemplates } from "./generators/request-templates";
import { markersIn } from "./markers";
import { folderOf } from "./paths";
import type { Problem, Site } from "./site";

/** Where settings are kept when they do not stand above the pages: `website`, `docs-site`, `.github`. */
const SETTINGS_FOLDER =
  /(?:^|\w[-_])(?:docs?|documentation|(?:web|doc)?site|www|web|docusaurus|mkdocs|book|hugo|config)(?:$|[-_])|^\.github$/i;
const GROUP_FOLDER = /^(?:apps|packages|tools)$/;
const LANGUAGE_FOLDER = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;

/** What is known of the folder that a file lies in. */
interface Surroundings {
  /** The sites whose settings are in the folder or above it, nearest first. */
  readonly above: readonly Site[];
  readonly repository: string | undefined;
}

/** Finds the site of any file. It looks at each folder once; make a new one to see changes. */
export class SiteFinder {
  private readonly surroundings = new Map<string, Surroundings>();
  private readonly inFolder = new Map<string, Site[]>();
  private readonly besideFolder = new Map<string, readonly Site[]>();

  constructor(private readonly files: Files) {}

  /** The sites that read a file. The first decides its flavor, and any others are viewers. */
  sitesOf(path: string): Site[] {
    const templates = requestTemplates(path);
    if (templates) return [templates];
    const folder = folderOf(path);
    const above = this.surroundingsOf(folder).above.filter((site) => site.builds(path));
    const nearest = above.find(({ isViewer }) => !isViewer);
    const namesIt = (site: Site): boolean => !site.isViewer && !(nearest && site.takesAll) && site.builds(path);
    const builder = nearest && !nearest.takesAll ? nearest : (this.sitesBeside(folder).find(namesIt) ?? nearest);
    const viewers = above.filter(({ isViewer }) => isViewer);
    return builder ? [builder, ...viewers] : viewers;
  }

  /** What is wrong with the settings that decide how a file is read, or that might have. */
  problemsOf(path: string): Problem[] {
    const sites = new Set([...this.sitesOf(path), ...this.sitesAbove(path)]);
    return [...sites].flatMap(({ problems }) => problems);
  }

  /** The sites whose settings lie above a file, whether or not they build it. */
  sitesAbove(path: string): readonly Site[] {
    return this.surroundingsOf(folderOf(path)).above;
  }

  /** The sites that are near enough to a file to include it, whether or not they build it. */
  sitesNear(path: string): Site[] {
    return [...new Set([...this.sitesAbove(path), ...this.sitesBeside(folderOf(path))])];
  }

  /** The root of the git repository around a folder. */
  repositoryOf(folder: string): string | undefined {
    return this.surroundingsOf(folder).repository;
  }

  private isRepository(folder: string): boolean {
    return this.files.list(folder)?.has(".git") ?? false;
  }

  private surroundingsOf(folder: string): Surroundings {
    let known = this.surroundings.get(folder);
    if (!known) {
      const parent = folderOf(folder);
      const outer = parent === folder ? undefined : this.surroundingsOf(parent);
      known = {
        above: [...this.sitesIn(folder), ...(outer?.above ?? [])],
        repository: this.isRepository(folder) ? folder : outer?.repository,
      };
      this.surroundings.set(folder, known);
    }
    return known;
  }

  private sitesIn(folder: string): Site[] {
    let sites = this.inFolder.get(folder);
    if (!sites) {
      const byGenerator = new Map<string, Site>();
      for (const { generator, path } of markersIn(folder, this.files)) {
        const site = byGenerator.get(generator) ?? GENERATORS[generator](path, this.files);
        if (site) byGenerator.set(generator, site);
      }
      this.inFolder.set(folder, (sites = [...byGenerator.values()]));
    }
    return sites;
  }

  /** The sites in the usual places below the folder and below those above it, as far as the repository reaches. */
  private sitesBeside(folder: string): readonly Site[] {
    let sites = this.besideFolder.get(folder);
    if (!sites) {
      const below = (parent: string, name: RegExp): string[] =>
        this.files.matching(parent, name, "folder").filter((path) => !this.isRepository(path));
      const near = below(folder, SETTINGS_FOLDER);
      const places = [
        ...near,
        ...[...near, ...below(folder, GROUP_FOLDER)].flatMap((parent) => below(parent, SETTINGS_FOLDER)),
        ...near.flatMap((parent) => below(parent, LANGUAGE_FOLDER)),
      ];
      const isTop = this.isRepository(folder) || folderOf(folder) === folder;
      sites = [...places.flatMap((place) => this.sitesIn(place)), ...(isTop ? [] : this.sitesBeside(folderOf(folder)))];
      this.besideFolder.set(folder, sites);
    }
    return sites;
  }
}
