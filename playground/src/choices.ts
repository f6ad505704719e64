// What the menus offer. Values and defaults come from the settings' schema, so that the page lacks none.
import { properties } from "@mdfix/cli/schema.json";
import type { Flavor, Repair, WrapMode } from "./state";

/** One menu of the house style. */
export interface StyleChoice {
  key: StyleKey;
  description: string;
  values: string[];
  /** Missing where the default depends on the flavor or on another setting. */
  fallback: string | undefined;
}

const FLAVOR_TITLES: Partial<Record<Flavor, string>> = {
  gfm: "GitHub",
  commonmark: "CommonMark",
  hugo: "Hugo",
  jekyll: "Jekyll",
  mdsvex: "mdsvex",
  mdx: "MDX",
  mkdocs: "MkDocs",
  multimarkdown: "MultiMarkdown",
  myst: "MyST (Sphinx)",
  pandoc: "Pandoc",
  quarto: "Quarto",
  rmarkdown: "R Markdown",
};

/** The title of each flavor, in the order of the menu. */
export const FLAVORS = Object.fromEntries(
  (properties.flavor.enum as Flavor[]).map((name) => [name, FLAVOR_TITLES[name] ?? name]),
) as Record<Flavor, string>;

/** Where each wrap mode ends a line, in the order of the menu. */
export const WRAP_MODES: Record<WrapMode, string> = {
  reflow: "fill each line",
  hybrid: "fill, but prefer a clause's end",
  sentence: "one sentence a line",
  semantic: "keep breaks, and end sentences",
  minimal: "break only what is too long",
  none: "one paragraph a line",
  preserve: "change no break",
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

const STYLE_KEYS = [
  "bullet",
  "emphasis",
  "strong",
  "heading-style",
  "list-indent",
  "list-spacing",
  "list-numbers",
  "table-style",
  "fence-style",
  "thematic-break",
  "blank-lines",
  "reference-links",
  "front-matter",
  "math-delimiter-style",
] as const;

/** A key of `[format]` that has a menu, as a settings file spells it. */
export type StyleKey = (typeof STYLE_KEYS)[number];

/** `thematic-break` takes any rule, so its menu has the usual ones. */
const RULES = ["---", "***", "___", "* * *", "line-width"];

function choiceOf(key: StyleKey): StyleChoice {
  const setting: { description: string; enum?: (string | number)[]; default?: string } =
    properties.format.properties[key];
  return {
    key,
    description: setting.description.replaceAll("`", ""),
    values: [...new Set((setting.enum ?? RULES).map(String))],
    fallback: setting.default,
  };
}

/** The menus of the house style, in order. */
export const STYLES: StyleChoice[] = STYLE_KEYS.map(choiceOf);

/** Whether `line-width` takes this number. */
export function isValidWidth(width: number): boolean {
  const { minimum, maximum } = properties["line-width"];
  return Number.isInteger(width) && width >= minimum && width <= maximum;
}
