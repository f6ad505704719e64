import type { Flavor } from "@mdfix/core";
import { Files, type Host } from "./files";
import { SiteFinder } from "./finder";
import type { Extensions, Problem } from "./site";

/** The site that builds a file, and how it reads the file. */
export interface FoundSite {
  /** The program's name, for people to read. */
  readonly generator: string;
  /** The file or folder by which the site was found. */
  readonly foundBy: string;
  /** The flavor of a `.md` file. */
  readonly flavor: Flavor;
  /** What its settings change of the flavor's syntax. */
  readonly extensions: Extensions;
}

/** Finds the site of any file. It reads each of the host's files once; make a new one to see changes. */
export class Sites {
  readonly #finder: SiteFinder;

  constructor(host: Host) {
    this.#finder = new SiteFinder(new Files(host));
  }

  /** The site of the file at an absolute path, which need not exist. Nothing for a plain file of a repository. */
  siteOf(path: string): FoundSite | undefined {
    const [site, ...viewers] = this.#finder.sitesOf(path);
    if (!site) return undefined;
    const { generator, foundBy, flavor } = site;
    const extensions = viewers.reduce((all, viewer) => ({ ...all, ...viewer.extensions }), site.extensions);
    return { generator, foundBy, flavor, extensions };
  }

  /** What could not be read of the settings around a file. */
  problemsOf(path: string): Problem[] {
    return this.#finder.problemsOf(path);
  }
}
