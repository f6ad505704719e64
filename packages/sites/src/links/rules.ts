/** How a destination is written, which decides where it starts from. */
export type LinkForm =
  /** `[a](b.md)` */
  | "inline"
  /** `[a]: b.md` */
  | "definition"
  /** `<a href="b.html">` */
  | "html"
  /** An address within the site, in a template: `{{ "/b/" | relative_url }}`. */
  | "route"
  /** A page by its source: `{{< ref "b.md" >}}`, `{% link b.md %}`, `` {doc}`b` ``. */
  | "page"
  /** `{% post_url 2020-01-02-b %}` */
  | "post"
  /** A name that any page may define: `` {ref}`b` ``. */
  | "label"
  /** `[[b]]` */
  | "wikilink"
  /** A file whose text becomes a part of the page: `{{#include b.md}}`. */
  | "include"
  /** The same, from the folders that the site keeps for these: `--8<-- "b.md"`. */
  | "snippet"
  /** A file that is shown as code, or offered: `<<< ./b.js`. */
  | "file";

/** What a link names. */
export interface Destination {
  readonly form: LinkForm;
  /** Decoded, and without query and fragment. */
  readonly path: string;
  readonly isImage: boolean;
}

/** A destination that leads nowhere. */
export interface Missing {
  readonly status: "missing";
  /** The files that would mend it, the likeliest first. */
  readonly expected: readonly string[];
  /** The part of the destination that is wrong. */
  readonly name: string;
  /** What exists in its place. */
  readonly names: () => Iterable<string>;
  /** Whether a theme or plugin may provide it, so that only a near miss among `names` shows a fault. */
  readonly isDoubtful?: boolean;
}

/** Where a destination leads. An `unpublished` file exists, but is not on the site. */
export type Resolution =
  { readonly status: "found" | "unpublished"; readonly path: string } | { readonly status: "unknown" } | Missing;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A tag of the generator's own that names a file, a page or a label. */
export interface Reference extends Span {
  readonly form: LinkForm;
  readonly url: Span;
  /** What follows `#`, where that stands outside the tag. */
  readonly fragment?: Span;
  /** Whether it works in code too, as it is replaced before the Markdown is read. */
  readonly worksInCode: boolean;
}

/** How a site gives identifiers to the parts of a page. */
export interface AnchorRule {
  /** The identifier of a heading with this plain text. */
  readonly derive: (text: string) => string;
  /** A second `# Kiln` is `#kiln-1`, or `#kiln_1`. */
  readonly beforeNumber: string;
  /** Identifiers that are numbered from the first heading on. */
  readonly taken?: readonly string[];
  /** A second identifier that leads to the heading. */
  readonly alias?: (text: string) => string;
  /** Whether `derive` is only near the truth, so that just letters and digits can be compared. */
  readonly isLoose?: boolean;
  /** Whether `--` and `...` outside code are a dash and an ellipsis by the time that `derive` gets the text. */
  readonly isSmart?: boolean;
  /** `<h2>Kiln</h2>` is `#kiln`. */
  readonly namesHtmlHeadings?: boolean;
  /** `Kiln` above `: An oven.` is `#kiln`. */
  readonly namesTerms?: boolean;
  /** `# ![Logo](a.png) Kiln` is `#logo-kiln`. */
  readonly readsImages?: boolean;
  /** The identifiers that the generator or its theme adds. */
  readonly generated?: RegExp;
}

/** How a site's pages refer to each other. All paths are absolute. */
export interface LinkRules {
  /** Absent where the flavor's own rule holds. */
  readonly anchors?: AnchorRule;
  resolve(destination: Destination, from: string): Resolution;
  /** The address of a page as it is served, without the site's base. */
  routeOf?(page: string): string | undefined;
  /** The files that may list a file for a menu, and what they call it if not by its address. A folder's ends in `/`. */
  menusOf?(path: string): { readonly files: readonly string[]; readonly id?: string | undefined };
  /** The source of every page. */
  pages?(): readonly string[];
  /** The generator's own tags in a page. */
  referencesIn?(text: string): Reference[];
  /** The parts of a page that are not read as Markdown, though they look like it. */
  dataIn?(text: string): Span[];
  /** Whether a template, a plugin or a program adds to a page, so that it may have any anchor. `text` lacks the code. */
  addsAnchors?(text: string, page: string): boolean;
  /** Whether `[a][b]` may find its definition outside the page. */
  addsDefinition?(label: string): boolean;
  /** Whether a file is only ever a part of other pages, by its place. */
  isPartial?(path: string): boolean;
  /** The files that are added to every page. */
  readonly appended?: readonly string[];
  /** Whether `#Kiln` leads to `#kiln`, as a script of the page looks for that too. */
  readonly foldsFragments?: boolean;
  /** Whether `#a` leads to a label of any page. */
  readonly sharesLabels?: boolean;
}
