import { assertOneOf } from "./choices";

/** The dialects of Markdown that mdfix reads. */
export const FLAVORS = [
  "commonmark",
  "gfm",
  "mdx",
  "mkdocs",
  "pandoc",
  "quarto",
  "rmarkdown",
  "multimarkdown",
  "myst",
  "hugo",
  "jekyll",
  "mdsvex",
] as const;

/** A dialect of Markdown. */
export type Flavor = (typeof FLAVORS)[number];

/** The program whose rules decide lists, laziness, emphasis and HTML. Extensions add to these rules. */
export type Reader = "commonmark" | "python-markdown" | "pandoc";

const COMMONMARK = [
  "allSymbolsEscapable",
  "backtickCodeBlocks",
  "escapedLineBreaks",
  "fencedCodeBlocks",
  "inlineImages",
  "intrawordUnderscores",
  "rawHtml",
  "startnum",
  "tomlMetadataBlock",
  "yamlMetadataBlock",
] as const;

const GITHUB = [
  "autoIdentifiers",
  "autolinkBareUris",
  "footnotes",
  "gfmAutoIdentifiers",
  "pipeTables",
  "strikeout",
  "taskLists",
  "texMathDollars",
  "texMathGfm",
] as const;

/** Syntax of site generators, which GitHub itself shows as text (alerts apart). */
const SITES = [
  "abbreviations",
  "admonitions",
  "alerts",
  "attributeLists",
  "colonContainers",
  "definitionLists",
  "includes",
  "slashBlocks",
  "templateTags",
  "texMathSingleBackslash",
  "wikilinks",
] as const;

const PANDOC = [
  "allSymbolsEscapable",
  "autoIdentifiers",
  "backtickCodeBlocks",
  "blankBeforeBlockquote",
  "blankBeforeHeader",
  "bracketedSpans",
  "citations",
  "definitionLists",
  "escapedLineBreaks",
  "exampleLists",
  "fancyLists",
  "fencedCodeAttributes",
  "fencedCodeBlocks",
  "fencedDivs",
  "footnotes",
  "gridTables",
  "headerAttributes",
  "implicitFigures",
  "implicitHeaderReferences",
  "inlineCodeAttributes",
  "inlineFootnotes",
  "inlineImages",
  "intrawordUnderscores",
  "lineBlocks",
  "markdownInHtmlBlocks",
  "multilineTables",
  "nativeDivs",
  "nativeSpans",
  "pandocTitleBlock",
  "pipeTables",
  "rawAttribute",
  "rawHtml",
  "rawTex",
  "simpleTables",
  "startnum",
  "strikeout",
  "subscript",
  "superscript",
  "tableCaptions",
  "taskLists",
  "texMathDollars",
  "yamlMetadataBlock",
] as const;

const KNITR = ["executableCode", "rmarkdownInlineCode"] as const;
const QUARTO = ["quartoCallouts", "quartoCrossrefs", "quartoInlineCode", "quartoShortcodes"] as const;
const BOOKDOWN = ["bookdownEquationReferences", "bookdownReferences", "texMathSingleBackslash"] as const;

const MULTIMARKDOWN = [
  "allSymbolsEscapable",
  "autoIdentifiers",
  "backtickCodeBlocks",
  "definitionLists",
  "footnotes",
  "implicitFigures",
  "implicitHeaderReferences",
  "inlineImages",
  "intrawordUnderscores",
  "mmdHeaderIdentifiers",
  "mmdTitleBlock",
  "pipeTables",
  "rawAttribute",
  "rawHtml",
  "subscript",
  "superscript",
  "texMathDollars",
  "texMathDoubleBackslash",
] as const;

const OTHERS = [
  "eastAsianLineBreaks",
  "emoji",
  "fenceOptions",
  "hardLineBreaks",
  "jsx",
  "mark",
  "fourSpaceRule",
  "fragmentedLists",
  "hugoShortcodes",
  "listsWithoutPrecedingBlankline",
  "mmdLinkAttributes",
  "mystBlockBreaks",
  "mystColonFence",
  "mystComments",
  "mystDirectives",
  "mystFieldLists",
  "mystRoles",
  "mystSubstitutions",
  "mystTargets",
  "pymdownxDetails",
  "pythonMarkdownAdmonitions",
  "spacedReferenceLinks",
  "svelteTemplate",
  "wikilinksTitleAfterPipe",
  "wikilinksTitleBeforePipe",
] as const;

const ALL = [
  ...COMMONMARK,
  ...GITHUB,
  ...SITES,
  ...PANDOC,
  ...KNITR,
  ...QUARTO,
  ...BOOKDOWN,
  ...MULTIMARKDOWN,
  ...OTHERS,
] as const;

/** A piece of syntax that can be switched on or off. */
export type Extension = (typeof ALL)[number];

/** Every extension, in alphabetical order. */
export const EXTENSIONS: readonly Extension[] = /* @__PURE__ */ [...new Set(ALL)].sort();

const DEFINITIONS: Record<Flavor, readonly [Reader, ...(readonly Extension[])[]]> = {
  commonmark: ["commonmark", COMMONMARK],
  gfm: ["commonmark", COMMONMARK, GITHUB, SITES],
  mdx: ["commonmark", COMMONMARK, GITHUB, SITES, ["jsx"]],
  mkdocs: ["python-markdown", COMMONMARK, GITHUB, SITES],
  pandoc: ["pandoc", PANDOC],
  quarto: ["pandoc", PANDOC, KNITR, QUARTO],
  rmarkdown: ["pandoc", PANDOC, KNITR, BOOKDOWN],
  multimarkdown: ["pandoc", MULTIMARKDOWN],
  myst: ["commonmark", COMMONMARK, GITHUB, SITES],
  hugo: ["commonmark", COMMONMARK, GITHUB, SITES],
  jekyll: ["commonmark", COMMONMARK, GITHUB, SITES],
  mdsvex: ["commonmark", COMMONMARK, GITHUB, SITES],
};

/** How to read a document. */
export interface ParseOptions {
  /** Default: `gfm`. */
  flavor?: Flavor;
  /** Changes to the flavor's set of extensions. */
  extensions?: Partial<Record<Extension, boolean>>;
  /** The Pandoc release to follow where releases read a text differently. Default: `3.9`. */
  pandocCompat?: "3.7" | "3.9" | "latest";
}

/** A flavor with its extensions resolved. */
export interface Dialect {
  readonly flavor: Flavor;
  readonly reader: Reader;
  readonly pandocCompat: "3.7" | "3.9";
  readonly extensions: Readonly<Record<Extension, boolean>>;
}

/** The reader of a flavor, or nothing for an unknown one. */
export function readerOf(flavor: Flavor = "gfm"): Reader | undefined {
  return DEFINITIONS[flavor]?.[0];
}

/** Applies the options' changes to the flavor's defaults. */
export function resolveDialect({ flavor = "gfm", extensions: changes, pandocCompat }: ParseOptions = {}): Dialect {
  assertOneOf("flavor", flavor, FLAVORS);
  const [reader, ...groups] = DEFINITIONS[flavor];
  const defaults = new Set(groups.flat());
  const flags = EXTENSIONS.map((name) => [name, changes?.[name] ?? defaults.has(name)]);
  const extensions = Object.fromEntries(flags) as Record<Extension, boolean>;
  return { flavor, reader, extensions, pandocCompat: pandocCompat === "3.7" ? "3.7" : "3.9" };
}
