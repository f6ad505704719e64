import type { Files } from "../files";
import { matchesRoute } from "../links/redirects";
import { fileAmong, firstOf, found, under, UNKNOWN_TARGET } from "../links/resolution";
import type { Resolution } from "../links/rules";
import { filesBelow, groupedBy } from "../links/walk";
import { once } from "../once";
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, stemOf } from "../paths";
import { atAnyCase, listAt, type Table, tableOf, textAt, textsAt } from "../settings/data";
import { fieldOf } from "../settings/front-matter";

/** A folder of content, and its place in the site's tree. */
interface ContentFolder {
  readonly folder: string;
  readonly place: string;
  readonly language?: string | undefined;
  /** Whether its pages are another language's, and only stand in for translations that are missing. */
  readonly isLent?: boolean;
}

/** The folders that are mounted in `content`, `static` or another component. */
export function mountsOf(root: string, settings: Table, component: string): ContentFolder[] {
  return listAt(atAnyCase(settings, "module", "mounts")).flatMap((mount) => {
    const [top, ...rest] = (textAt(mount, "target") ?? "").split("/");
    const source = textAt(mount, "source");
    const language = textAt(mount, "lang") ?? textsAt(mount, "sites", "matrix", "languages")[0];
    return top === component && source
      ? { folder: joinPath(root, source), place: under("/", rest.join("/")), language }
      : [];
  });
}

/** Whether a mount puts pages that an earlier one has at the same places, for another language. */
function lends(earlier: ContentFolder, { folder, place, language }: ContentFolder): boolean {
  const isSamePlace =
    isWithin([earlier.folder], folder) && under(earlier.place, folder.slice(earlier.folder.length)) === place;
  return isSamePlace && language !== undefined && language !== earlier.language;
}

/** The folders that hold pages, innermost first. */
export function contentFoldersOf(root: string, settings: Table): ContentFolder[] {
  const named = [...Object.entries(tableOf(atAnyCase(settings, "languages"))), [undefined, settings] as const];
  const folders = named.flatMap(([language, table]) => {
    const name = textAt(atAnyCase(table, "contentdir")) ?? (language === undefined ? "content" : undefined);
    return name === undefined ? [] : { folder: joinPath(root, name), place: "/", language };
  });
  const mounts = mountsOf(root, settings, "content").map((mount, at, all) => ({
    ...mount,
    isLent: all.slice(0, at).some((earlier) => lends(earlier, mount)),
  }));
  return [...mounts, ...folders].sort((a, b) => b.folder.length - a.folder.length);
}

const urlize = (text: string): string =>
  text
    .trim()
    .replace(/\s+/g, "-")
    .replace(/[^\p{L}\p{N}\p{M}._/#+~@-]/gu, "");

/** The pages of a site by their logical paths, as `/docs/setup` for `content/en/docs/setup/index.md`. */
export class Content {
  readonly folders: readonly ContentFolder[];
  readonly languages: readonly string[];
  readonly defaultLanguage: string;
  readonly pages = once(() =>
    filesBelow(
      this.folders.map(({ folder }) => folder),
      /\.(?:md|markdown|html|adoc|org|rst|gotmpl)$/,
      this.files,
    ),
  );
  private readonly loans: readonly ContentFolder[];
  private readonly byPath = once(() => groupedBy(this.pages(), (page) => [this.identify(page).path.toLowerCase()]));
  private readonly byName = once(() =>
    groupedBy(this.pages(), (page) => [nameOf(this.identify(page).path).toLowerCase()]),
  );

  private readonly adapters = once(() =>
    this.pages()
      .filter((it) => it.endsWith(".gotmpl"))
      .map((it) => this.identify(it).folder),
  );

  constructor(
    root: string,
    private readonly settings: Table,
    private readonly files: Files,
  ) {
    const folders = contentFoldersOf(root, settings);
    this.folders = folders.filter(({ isLent }) => !isLent);
    this.loans = folders.filter(({ isLent }) => isLent);
    this.languages = Object.keys(tableOf(atAnyCase(settings, "languages"))).map((it) => it.toLowerCase());
    this.defaultLanguage = textAt(atAnyCase(settings, "defaultcontentlanguage"))?.toLowerCase() ?? "en";
  }

  /** `folder` is where its relative references start. */
  identify(page: string): { path: string; folder: string; language: string } {
    const mount = this.folders.find(({ folder }) => isWithin([folder], page));
    const stem = stemOf(under(mount?.place ?? "/", page.slice(mount?.folder.length)));
    const suffix = this.languages.find((it) => stem.toLowerCase().endsWith(`.${it}`));
    const path = (suffix ? stemOf(stem) : stem).replace(/\/_?index$/, "") || "/";
    return { path, folder: folderOf(stem), language: suffix ?? mount?.language?.toLowerCase() ?? this.defaultLanguage };
  }

  /** The page that `ref` or a render hook finds: from the page's folder, from the top, or by its name alone. */
  find(written: string, from: string, byNameToo: boolean): Resolution {
    const { folder, path: own, language } = this.identify(from);
    const path = written.replace(/(?:\.[a-z]{2})?\.(?:md|markdown|html)$/, "").replace(/(?:^|(?<=\/))_?index$/, "");
    const starts = written.startsWith("/") ? ["/"] : [folder, own, "/"];
    const keys = starts.map((start) => under(start, path).toLowerCase());
    const places = keys.flatMap((key) => this.placesOf(key, language));
    const direct = fileAmong(
      places.flatMap((it) => [`${it}.md`, `${it}/_index.md`, `${it}/index.md`]),
      this.files,
    );
    if (direct && this.languages.length < 2) return direct;
    const pages =
      keys.map((key) => this.byPath().get(key)).find(Boolean) ??
      (byNameToo
        ? this.byName()
            .get(nameOf(keys[0]!))
            ?.filter((it) => this.identify(it).path.toLowerCase().endsWith(under("/", path).toLowerCase()))
        : undefined);
    const page = pages?.find((it) => this.identify(it).language === language);
    if (page !== undefined) return found(page);
    // In another language, the headings are others too.
    if (pages?.length) return UNKNOWN_TARGET;
    const section = places.find((it) => this.files.kindOf(it) === "folder");
    if (section !== undefined) return found(section);
    const nearestFirst = places.toSorted((a, b) => +!this.files.list(folderOf(a)) - +!this.files.list(folderOf(b)));
    return nearestFirst.length === 0
      ? UNKNOWN_TARGET
      : firstOf(
          nearestFirst.map((it) => `${it}.md`),
          this.files,
          true,
        );
  }

  /** The route with the language's prefix, and then those without it and its aliases. */
  routesOf(page: string): string[] {
    const field = (key: string): string[] => textsAt(fieldOf(page, key, this.files));
    const { path, language } = this.identify(page);
    const isSection = nameOf(page).startsWith("_index.");
    const section = path.split("/")[1]!;
    const permalinks = atAnyCase(this.settings, "permalinks");
    const template =
      textAt(permalinks, isSection ? "section" : "page", section) ??
      (isSection ? undefined : textAt(permalinks, section));
    const slug = isSection ? undefined : field("slug")[0];
    const own =
      field("url")[0] ??
      urlize(template ? this.expand(template, path, field) : slug ? under(folderOf(path), slug) : path);
    const served =
      atAnyCase(this.settings, "uglyurls") === true && !isSection
        ? `${own}.html`
        : /\.html$/.test(own)
          ? own
          : `${own}/`;
    const cased =
      atAnyCase(this.settings, "disablepathtolower") === true || field("url").length > 0
        ? served
        : served.toLowerCase();
    const routes = [cased, ...field("aliases").map((it) => joinPath(folderOf(path), it))];
    const prefixed = routes.map((route) => `/${language}/${route}`);
    const inSubfolder = atAnyCase(this.settings, "defaultcontentlanguageinsubdir") === true;
    const all =
      language !== this.defaultLanguage ? prefixed : inSubfolder ? [...prefixed, ...routes] : [...routes, ...prefixed];
    const lent = this.loans.filter(({ folder }) => isWithin([folder], page)).map((it) => `${it.language}/${cased}`);
    return [...all, ...lent].map((route) => `/${route}`.replace(/\/{2,}/g, "/"));
  }

  /** The file that a translation shares with its original, which is named from its folder or from its address. */
  sharedFile(path: string, from: string): Resolution | undefined {
    const { folder, path: own } = this.identify(from);
    const places = [folder, own].flatMap((start) => this.placesOf(under(start, path), this.defaultLanguage));
    return fileAmong(places, this.files);
  }

  /** Whether a section above lists it under `redirects`, from which a template makes the host's list. */
  redirects(path: string): boolean {
    return [...foldersUpFrom(folderOf(path))].some((section) =>
      this.placesOf(section, this.defaultLanguage)
        .flatMap((folder) => listAt(fieldOf(under(folder, "_index.md"), "redirects", this.files)))
        .flatMap((entry) => textAt(entry, "from") ?? [])
        .some((from) => matchesRoute(joinPath(section, from), path)),
    );
  }

  /** Whether the page may come from a source that only the build has. */
  mayBeMade(path: string): boolean {
    const isAbsentMount = ({ folder, place }: ContentFolder): boolean =>
      place !== "/" && isWithin([place.replace(/(?:\/_?index)?\.md$/, "")], path) && !this.files.kindOf(folder);
    // A section without pages waits for those that a script fetches.
    const isEmptySection = (folder: string): boolean =>
      [...(this.files.list(folder)?.keys() ?? [])].join() === "_index.md";
    const parent = folderOf(path);
    if (parent !== "/" && this.placesOf(parent, this.defaultLanguage).some(isEmptySection)) return true;
    return this.folders.some(isAbsentMount) || this.mayBeAdapted(path);
  }

  /** A content adapter fills its own folder, but hardly one below that has files. */
  private mayBeAdapted(path: string): boolean {
    const parent = folderOf(path);
    const hasFiles = this.placesOf(parent, this.defaultLanguage).some((it) => this.files.list(it));
    return this.adapters().some((folder) => isWithin([folder], path) && (parent === folder || !hasFiles));
  }

  private placesOf(path: string, language: string): string[] {
    return this.folders
      .filter((it) => (it.language?.toLowerCase() ?? language) === language && isWithin([it.place], path))
      .map(({ folder, place }) => under(folder, path.slice(place.length)));
  }

  private expand(template: string, path: string, field: (key: string) => string[]): string {
    const name = nameOf(path);
    const [, year, month, day] = /(\d{4})-(\d\d)-(\d\d)/.exec(field("date")[0] ?? name) ?? [];
    const [slug] = field("slug");
    const [title = name] = field("title");
    const sections = folderOf(path).split("/").filter(Boolean);
    const values: Table = {
      year,
      month,
      day,
      title,
      section: sections[0],
      slug: slug ?? title,
      filename: name,
      contentbasename: name,
      slugorfilename: slug ?? name,
      slugorcontentbasename: slug ?? name,
    };
    return template.replace(/:([a-z]+)(?:\[(\d*):\])?/g, (whole, key: string, from = "0") =>
      key === "sections" ? sections.slice(Number(from)).join("/") : (textAt(values, key) ?? whole),
    );
  }
}
