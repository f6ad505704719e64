import type { FormatOptions } from "@mdfix/cli";

type Style = Required<NonNullable<FormatOptions["format"]>>;
/** A value of the setting `flavor`. */
export type Flavor = NonNullable<FormatOptions["flavor"]>;
/** A value of the setting `format.wrap`. */
export type WrapMode = NonNullable<Style["wrap"]>;
/** An item of the setting `format.repairs`. */
export type Repair = NonNullable<Style["repairs"]>[number];

/** All that a visitor can choose, and so all that a link holds. */
export interface State {
  text: string;
  flavor: Flavor;
  width: number;
  wrap: WrapMode;
  repairs: Repair[];
}

/** An empty text, with the defaults of `mdfix format`. */
export const DEFAULTS: State = { text: "", flavor: "gfm", width: 80, wrap: "reflow", repairs: [] };

/** The flavors in the menu, in order, with their titles. */
export const FLAVORS: Partial<Record<Flavor, string>> = {
  gfm: "GitHub",
  commonmark: "CommonMark",
  mdx: "MDX",
  mkdocs: "MkDocs",
  myst: "MyST",
  hugo: "Hugo",
  jekyll: "Jekyll",
  mdsvex: "mdsvex",
  pandoc: "Pandoc",
  quarto: "Quarto",
  rmarkdown: "R Markdown",
  multimarkdown: "MultiMarkdown",
};

/** The title of each wrap mode, in the order of the menu. */
export const WRAP_MODES: Record<WrapMode, string> = {
  reflow: "Reflow",
  hybrid: "Hybrid",
  sentence: "Sentence",
  semantic: "Semantic",
  minimal: "Minimal",
  none: "None",
  preserve: "Preserve",
};

/** The tooltip of each repair. */
export const REPAIRS: Record<Repair, string> = {
  tables: "Mend broken pipe tables",
  "html-tables": "Convert HTML tables to pipe tables",
  fences: "Attach a language name that stands above a fence",
  headings: "Turn #Title into a heading",
  "code-emphasis": "Join emphasis that was split around code",
  ellipsis: "Replace ... with …",
  footnotes: "Turn bare reference numbers into footnotes",
  renumber: "Number every ordered list from 1",
  "chunk-options": "Move the options of a chunk's header into #| lines",
  "inline-code": "Write `r x` as `{r} x`, in Quarto",
};

/** Whether it is a whole number from 1 up. */
export function isValidWidth(width: number): boolean {
  return Number.isSafeInteger(width) && width >= 1;
}
