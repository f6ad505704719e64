// The keys of Panache that our schema lacks, or reads otherwise. Any other key means the same in both.
import * as v from "valibot";
import { abbreviations, texts, toggle, wholeNumber } from "../schema";
import type { Table } from "../tables";

/** One of Panache's keys. */
export interface PanacheKey {
  /** The values that Panache takes. */
  accepts: v.GenericSchema;
  /** Our settings for it, or a warning that says what happens instead. Absent if it needs neither. */
  means?: (value: never) => Table | string;
}

const MAX_WIDTH = 1_000_000;
const anyCount = wholeNumber(0, Number.MAX_SAFE_INTEGER, "a whole number from 0 up");
const anyText = v.string("a string");

const lineWidth: PanacheKey = {
  accepts: anyCount,
  means: (width: number) => (width === 0 ? "no text fits a width of 0" : { "line-width": Math.min(width, MAX_WIDTH) }),
};

const pandocCompat: PanacheKey = {
  accepts: v.pipe(
    anyText,
    v.regex(/^(?:latest|v?3[.-](?:7|9|1[012]))$/, '"3.7", "3.9", "3.10", "3.11", "3.12" or "latest"'),
  ),
  means: (release: string) => ({ "pandoc-compat": release.replace(/^v/, "").replace("-", ".") }),
};

/** A key of `[format]` for which Panache takes any number. */
function boundedFormatKey(name: string, least: number, most: number): PanacheKey {
  return {
    accepts: anyCount,
    means: (count: number) =>
      count >= least && count <= most ? { format: { [name]: count } } : `mdfix takes ${least} to ${most}`,
  };
}

const NO_MATH_FORMATTER = "mdfix keeps the content of math as written";

/** By their dotted paths. Where two set the same, the later one wins. */
export const PANACHE_KEYS: Readonly<Record<string, PanacheKey>> = {
  "line-width": lineWidth,
  "format.line-width": lineWidth,
  "format.line-ending": {
    accepts: v.picklist(["auto", "lf", "crlf"]),
    means: (ending: string) => ({ "line-ending": ending }),
  },
  "format.tab-width": boundedFormatKey("tab-width", 1, 16),
  "format.math-indent": boundedFormatKey("math-indent", 0, 16),
  "format.horizontal-rule-style": {
    accepts: v.picklist(["line-width", "compact"]),
    means: (style: string) => ({ format: { "thematic-break": style === "compact" ? "---" : style } }),
  },
  "format.no-break-abbreviations": {
    accepts: abbreviations,
    means: (words: unknown) => ({ format: { abbreviations: words } }),
  },
  "format.math": {
    accepts: v.picklist(["reflow", "preserve", "single-line", "verbatim", true, false] as never),
    means: (mode: string | boolean) => (mode && mode !== "verbatim" ? NO_MATH_FORMATTER : {}),
  },
  "experimental.format-math": { accepts: toggle, means: (isOn: boolean) => (isOn ? NO_MATH_FORMATTER : {}) },
  "pandoc-compat": pandocCompat,
  "compat.pandoc": pandocCompat,
  "compat.quarto": { accepts: anyText },
  "lint.quarto-version": { accepts: anyText },
  "blank-lines": { accepts: v.picklist(["collapse", "preserve"]) },
  "cache-dir": { accepts: anyText, means: (folder: string) => ({ "cache-dir": folder || "." }) },
  "format.built-in-greedy-wrap": { accepts: toggle },
  "format.math-signatures": { accepts: v.unknown() },
  "format.smart-punctuation": { accepts: v.unknown() },
};

/** The value of `[flavors]` for one flavor. */
export const FLAVOR_PATTERNS = texts;

/** Tables that only Panache has. */
export const PANACHE_TABLES = ["compat", "experimental", "flavors", "style"];

/** Panache's other spellings of flavors. */
export const FLAVOR_SPELLINGS: ReadonlyMap<unknown, string> = new Map([
  ["common-mark", "commonmark"],
  ["r-markdown", "rmarkdown"],
  ["multi-markdown", "multimarkdown"],
]);

/**
 * Extensions that need no switch here. Panache straightens quotes and dashes under the first two, which mdfix never
 * does. The others turn a kind of link into text, and a link's layout is safe for text too.
 */
export const IDLE_EXTENSIONS = [
  "smart",
  "smart-quotes",
  "autolinks",
  "inline-links",
  "link-attributes",
  "reference-links",
  "shortcut-reference-links",
];
