import { type Destination, extensionOf, isMarkdownPath, type Page } from "@mdfix/sites/internal";
import type { Workspace } from "../workspace/workspace";
import type { Moves } from "./moves";
import type { Reference } from "./references";
import { type Change, type Place, rebased, spellings } from "./spellings";

/** A template, inline code, or a bundler's alias. */
const IS_COMPUTED = /[{}`$<*]|^[~@]/;

/** A bare name would be that of a package. */
const asModule = (path: string): string => (/^(?:\.{0,2}\/|@)/.test(path) ? path : `./${path}`);

function placeOf(path: string, workspace: Workspace): Place {
  const isPage = isMarkdownPath(path) || extensionOf(path) === ".ipynb";
  return { path, route: isPage ? workspace.pageAt(path).route : undefined };
}

/** The file that a link leads to. On a site, a folder stands for its index page. */
function targetOf(
  destination: Destination,
  page: Page,
  workspace: Workspace,
  mayBeUnpublished: boolean,
): string | undefined {
  const resolution = page.resolve(destination);
  if (resolution.status !== "found" && !(resolution.status === "unpublished" && mayBeUnpublished)) return undefined;
  const isFolder = page.site && workspace.kindOf(resolution.path) === "folder";
  return (
    (isFolder ? workspace.matching(resolution.path, /^index\.(?:[qr]?md|mdx|ipynb)$/i)[0] : undefined) ??
    resolution.path
  );
}

/** Works out how links must be written after some moves. */
export class LinkFollower {
  constructor(
    private readonly moves: Moves,
    private readonly before: Workspace,
    private readonly after: Workspace,
  ) {}

  /** The file that a link leads to from a page, before the moves. */
  targetFrom(path: string, destination: Destination): string | undefined {
    return targetOf(destination, this.before.pageAt(path), this.before, true);
  }

  /** A path that leads to the same file from each of the pages that show the link. Nothing if there is none. */
  follow(reference: Reference, target: string, pages: readonly string[]): string | undefined {
    const { moves, before, after } = this;
    const wasUnpublished = before.pageAt(pages[0]!).resolve(reference).status === "unpublished";
    const leadsThere = (path: string): boolean =>
      pages.every(
        (page) =>
          targetOf({ ...reference, path }, after.pageAt(moves.newPathOf(page)), after, wasUnpublished) ===
          moves.newPathOf(target),
      );
    if (![target, ...pages].some((it) => moves.has(it)) && leadsThere(reference.path)) return reference.path;
    for (const path of spellings(reference.path, reference.form, this.changeOf(pages[0]!), this.changeOf(target))) {
      const full = reference.needsDot ? asModule(path) : path;
      if (full !== "" && leadsThere(full)) return full;
    }
    return undefined;
  }

  /** The path of a link whose target is not there, such as a file that the build makes. */
  followBlindly({ path, form, isGuess, needsDot }: Reference, pages: readonly string[]): string {
    // A word alone may be a keyword of the site's templates.
    const isRelative = path.startsWith(".") || (extensionOf(path) !== "" && !path.startsWith("/"));
    const startsFromPage = ["inline", "definition", "html", "include", "file"].includes(form);
    if (isGuess || !isRelative || !startsFromPage || IS_COMPUTED.test(path) || pages.length > 1) return path;
    const from = this.changeOf(pages[0]!);
    const asFiles: Change<Place> = [
      { ...from[0], route: undefined },
      { ...from[1], route: undefined },
    ];
    const steps = rebased(path, form, form === "include" || form === "file" ? asFiles : from, (it) =>
      this.moves.newPathOf(it),
    );
    return needsDot ? asModule(steps) : steps;
  }

  private changeOf(path: string): Change<Place> {
    return [placeOf(path, this.before), placeOf(this.moves.newPathOf(path), this.after)];
  }
}
