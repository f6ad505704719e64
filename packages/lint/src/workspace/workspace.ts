import { type Document, parse, type ParseOptions } from "@mdfix/core";
import { flavorOfPath } from "@mdfix/core/internal";
import type { Host as SiteHost } from "@mdfix/sites";
import { type Book, Files, folderOf, foldersUpFrom, type Page, Web } from "@mdfix/sites/internal";
import { type Bibliography, readBibliography } from "../bibliography/bibliography";
import { indexDocument } from "../symbols/index-document";
import type { DocumentIndex } from "../symbols/types";

export type { FileKind } from "@mdfix/sites/internal";

/** The files around a document. Paths are absolute, with `/` between their names on every system. */
export interface Host extends SiteHost {
  /** How to read another document. Default: the flavor that its extension names, or else its site's, or else `gfm`. */
  parseOptionsFor?(path: string): ParseOptions;
}

/** What a site's tables take from a page: its front matter, and the lines with a label or an include. */
const IN_SITE_TABLES =
  /^\uFEFF?(?:(---|\+\+\+)[^]*?(?:\n\1|$)|\{[^]*?(?:\n\}|$))|(?<=^|\n)(?=.*(?:\)=|name:|label:|\.\. _|[{ ]#\w|include|8<-|import )).*/g;

/** Reads each of a host's files once, however many documents refer to it. */
export class Workspace extends Files {
  private web = new Web(this);

  constructor(private readonly host: Host) {
    super(host);
  }

  /** Drops what is known of a file that has changed, appeared or gone. Without a path, drops everything. */
  forget(path?: string): void {
    // A site's tables are made again when they are needed, from what is still known of the other files.
    this.web = new Web(this);
    if (path === undefined) return this.byPath.clear();
    this.byPath.delete(path);
    for (const folder of foldersUpFrom(folderOf(path))) this.byPath.delete(folder);
  }

  /** `forget` for a page that has been typed in. It keeps the site's tables, unless the edit bears on them. */
  forgetEdited(path: string): void {
    const essence = (): string | undefined => this.read(path)?.match(IN_SITE_TABLES)?.join("\n");
    const isKnown = this.byPath.get(path)?.has("text");
    const before = isKnown && essence();
    this.byPath.delete(path);
    if (essence() === before) return;
    this.forget(path);
    this.read(path);
  }

  /** A file with the rules of its site. To find that there is none counts as no lookup, or nothing would stand alone. */
  pageAt(path: string): Page {
    const { lookups } = this;
    const page = this.web.pageAt(path);
    this.lookups = lookups + (page.site ? 1 : 0);
    return page;
  }

  /** How to read the file at a path. */
  parseOptionsOf(path: string): ParseOptions {
    if (this.host.parseOptionsFor) return this.host.parseOptionsFor(path);
    const { site } = this.pageAt(path);
    return { flavor: flavorOfPath(path) ?? site?.flavor, extensions: site?.extensions };
  }

  /** Indexes a document as the page at a path, with the anchors and tags of its site. */
  indexAt(path: string, document: Document): DocumentIndex {
    return indexDocument(document, this.pageAt(path).rules);
  }

  indexOf(path: string): DocumentIndex | undefined {
    // The settings of its site may change while the file does not.
    const { site, rules } = this.pageAt(path);
    return this.remember(path, `index ${site?.generator} ${JSON.stringify(rules.anchors)}`, () => {
      const text = this.read(path);
      return text === undefined ? undefined : indexDocument(parse(text, this.parseOptionsOf(path)), rules);
    });
  }

  /** Nothing if the file cannot be read, or is in a format that is not known here. */
  bibliographyAt(path: string): Bibliography | undefined {
    return this.remember(path, "bibliography", () => {
      const text = this.read(path);
      return text === undefined ? undefined : readBibliography(path, text);
    });
  }

  /** The Quarto or bookdown project that a file belongs to. */
  projectOf(path: string): Book | undefined {
    return this.pageAt(path).book;
  }
}
