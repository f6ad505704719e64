import type { Block, Content, Document, Inline } from "@mdfix/core";
import type { FencedCode, Heading, Table, TextTable } from "@mdfix/core/internal";
import type { LinkForm } from "@mdfix/sites/internal";

/** Offsets into a text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Names of different kinds never meet. An `anchor` is what `#a`, `@fig-a` and `\@ref(a)` lead to. */
export type NameKind = "link" | "footnote" | "citation" | "anchor" | "textReference";

/** A place where a name is defined or used. Its own span is the whole construct. */
export interface Occurrence extends Span {
  readonly kind: NameKind;
  /** The form in which names of this kind are compared. */
  readonly key: string;
  /** What a rename replaces: `a` in `[^a]`, in `{#a}` and in `\@ref(fig:a)`. */
  readonly name: Span;
  /** bookdown's `fig` in `fig:a`, which is no part of the key. */
  readonly prefix?: string | undefined;
}

/** A place that gives a name its meaning. */
export interface NameDefinition extends Occurrence {
  /**
   * With `heading` the key is derived from a heading's text, and `name` is that text: an automatic identifier, or
   * one of Pandoc's implicit header references. An `example` is an item of Pandoc's example lists.
   */
  readonly origin: "definition" | "heading" | "attribute" | "html" | "chunk" | "label" | "example";
  readonly block: Block;
}

/** A place that refers to a name. */
export interface NameUse extends Occurrence {
  /** The first three are the forms of reference links; in the second and third, `name` is the link's text too. */
  readonly form: "full" | "collapsed" | "shortcut" | "fragment" | "crossReference" | "plain";
  readonly block: Block;
  /** Where it stands in inline Markdown. */
  readonly content?: Content;
  readonly inline?: Inline;
}

/** A written destination: of an inline link or image, a definition, an HTML tag or a tag of the site's generator. */
export interface Link extends Span {
  readonly form: LinkForm;
  readonly isImage: boolean;
  /** With escapes and entities decoded. */
  readonly url: string;
  readonly urlSpan: Span;
  /** The decoded path, without query and fragment. Empty for `#a`, and absent if the URL has a scheme or a host. */
  readonly path: string | undefined;
  /** What follows `#`, decoded. A link to `#a` in the same document is among the uses as well. */
  readonly fragment: (Span & { readonly text: string }) | undefined;
  readonly block: Block;
}

/** A heading, with its plain text and identifier. */
export interface HeadingEntry extends Span {
  readonly level: number;
  /** Without markup and attributes. */
  readonly text: string;
  readonly textSpan: Span;
  readonly id: string | undefined;
  readonly block: Heading;
}

/** Its span takes the caption in. */
export interface TableEntry extends Span {
  readonly caption: string | undefined;
  readonly block: Table | TextTable;
}

/** An image that is alone in its paragraph. */
export interface FigureEntry extends Span {
  readonly caption: string;
}

/** The value of a chunk option, without its quotes. */
export interface ChunkOption extends Span {
  readonly value: string;
}

/** A fence that knitr or Quarto runs. */
export interface Chunk {
  readonly block: FencedCode;
  readonly engine: string;
  /** From the header and the `#|` lines. `fig.cap` is listed as `fig-cap`, and the label as `label`. */
  readonly options: ReadonlyMap<string, ChunkOption>;
}

/** What a document defines and refers to. Every list is in the order of its blocks. */
export interface DocumentIndex {
  readonly document: Document;
  readonly blocks: readonly Block[];
  /** Each piece of inline Markdown. */
  readonly texts: readonly { readonly block: Block; readonly content: Content }[];
  /** Asking for these or for `headings` derives the identifiers of all headings, which most checks can do without. */
  readonly definitions: readonly NameDefinition[];
  /** Those of `definitions` that are written as `[label]: url` or `[^label]: text`. */
  readonly labelDefinitions: readonly NameDefinition[];
  /** Undefined names too, and so any `[brackets]` that could be a link. */
  readonly uses: readonly NameUse[];
  readonly links: readonly Link[];
  readonly headings: readonly HeadingEntry[];
  readonly tables: readonly TableEntry[];
  readonly figures: readonly FigureEntry[];
  readonly chunks: readonly Chunk[];
  blocksOf<Kind extends Block["kind"]>(kind: Kind): readonly (Block & { kind: Kind })[];
  /** The identifier that a heading with this plain text gets here, before repeats are numbered. */
  identifierOf(text: string): string;
  /** Whether the generator hands the text at an offset to a template, and does not read it as Markdown. */
  isData(offset: number): boolean;
  /** The definitions of one kind. */
  allOf(kind: NameKind): readonly NameDefinition[];
  definitionsOf(kind: NameKind, key: string): readonly NameDefinition[];
  usesOf(kind: NameKind, key: string): readonly NameUse[];
}
