/** How a renderer gives headings their identifiers. */
export interface HeadingIdentifiers {
  /** `# Glaze & fire` is `#glaze-fire`. Absent where the extensions choose the rule. */
  readonly derive?: (text: string) => string;
  /** A second `# Kiln` is `#kiln-1`, or `#kiln_1`. */
  readonly beforeNumber: string;
  /** `# ![Logo](a.png) Kiln` is `#logo-kiln`, as an image's description counts as text. */
  readonly readsImages: boolean;
  /** `# a -- b` is `#a-b`, as smart punctuation comes first, but `` # a `--b` `` is `#a---b`. */
  readonly isSmart?: boolean;
  /** `<h2>Kiln</h2>` is `#kiln`. */
  readonly namesHtmlHeadings?: boolean;
}

/** What the usual plugins and hooks of a renderer make of a page. We run none, so all this may be in use. */
export interface Plugins {
  /** `::: pots.Kiln` is a line that is replaced by text, which may define any name. */
  readonly insertion: RegExp;
  /** `[a][pots.Kiln]` has a label that is looked up across the site. */
  readonly siteWideLabel: RegExp;
  /** `:material-fire:` is an icon, and no emoji. */
  readonly icon: RegExp;
  /** `=== "My tab"` opens a tab, which `#my-tab` may lead to. The first group is its title. */
  readonly tab: RegExp;
  /** `<!-- version [a] -->` is a macro that may use the definition of `[a]`. */
  readonly expandComments: boolean;
}

/** What the linter and the language server must know of a renderer, beyond how it parses. */
export interface LintDialect {
  readonly headingIdentifiers: HeadingIdentifiers;
  /** `[a](#refs)` leads to an identifier that the renderer makes, and that no text defines. */
  readonly generatedAnchors?: RegExp;
  /** `[^A]` finds `[^a]: text`. */
  readonly ignoresCaseOfFootnotes: boolean;
  /** `[text] [label]` is one link, and `[label]: url` defines its label even below a line of text. */
  readonly readsReferencesLoosely: boolean;
  /** `title: See [a]` holds a link. */
  readonly readsMarkdownInFrontMatter: boolean;
  /** A line of ` ``` ` with no closing one is text. Otherwise all that follows it is code. */
  readonly takesUnclosedFenceForText: boolean;
  /** `::: note` and `:::` are paired by the renderer itself, which leaves one without a partner as text. */
  readonly pairsDivFences: boolean;
  /** `:::tip` opens a container of a site, which a line of the same marks closes. This is its shortest fence. */
  readonly containerFence: string | undefined;
  /** A blank line between `$$` and `$$` makes text of the formula. */
  readonly endsMathAtBlankLine: boolean;
  /** `[a]` and `@fig-a` may be defined in another chapter of a project. Otherwise only `b.md#a` leaves a file. */
  readonly sharesNamesInProject: boolean;
  /** `[a](b c.md)` is a link. */
  readonly takesSpacesInDestinations: boolean;
  /** `[^a]: Compare [^b].` shows `[^b]` as text. */
  readonly takesNoteInNoteForText: boolean;
  /** `[a]: b` in front matter stops it, as that key is a list. */
  readonly needsScalarMetadataKeys: boolean;
  /** `glazed: off` is read twice: as a word by YAML 1.2, and as `false` by YAML 1.1. */
  readonly readsYamlInTwoVersions: boolean;
  /** `bibliography: refs.bib` starts from wherever the renderer is run, and not from the document. */
  readonly runsInAnyFolder: boolean;
  /** In `| a | b |` below a header of one cell, `b` is lost. Otherwise the table gets another column. */
  readonly dropsSurplusCells: boolean;
  /** `` `a | b` `` is one cell. */
  readonly keepsPipesInCode?: boolean;
  /** `<!-- a -->` right below a table is no row of it. */
  readonly endsTableAtComment?: boolean;
  /** `a | b` above `- | - | -` is the header of a table with three columns. */
  readonly padsShortHeaders?: boolean;
  readonly plugins?: Plugins;
}
