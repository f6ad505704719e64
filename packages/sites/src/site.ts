import type { Flavor, ParseOptions } from "@mdfix/core";
import type { Files } from "./files";
import type { LinkRules } from "./links/rules";

/** Changes to a flavor's set of extensions. */
export type Extensions = NonNullable<ParseOptions["extensions"]>;

/** Settings that could not be read, and what was taken in their place. */
export interface Problem {
  readonly path: string;
  /** Starts at 1. */
  readonly line?: number;
  readonly message: string;
}

/** A Quarto or bookdown project. */
export interface Book {
  readonly kind: "quarto" | "bookdown";
  readonly root: string;
  /** The file whose YAML holds for every document: `_quarto.yml` or `index.Rmd`. */
  readonly metadataPath: string;
  /** The documents that share their labels. The pages of a Quarto website share none. */
  readonly chapters: readonly string[];
  /** Whether `#a` leads to a heading of any chapter. */
  readonly sharesHeadings?: boolean;
}

/** A tree of pages, with the program that builds or shows them. */
export interface Site {
  /** The program's name, for people to read. */
  readonly generator: string;
  /** The file or folder by which it was found. */
  readonly foundBy: string;
  readonly root: string;
  /** How it reads a `.md` file. */
  readonly flavor: Flavor;
  readonly extensions: Extensions;
  readonly problems: readonly Problem[];
  /** Whether it only shows files, which a generator may build as well. */
  readonly isViewer?: boolean;
  /** Whether it takes whatever lies below it, and so gives way to a site beside it that names its folders. */
  readonly takesAll?: boolean;
  /** Whether it reads the file at an absolute path. */
  builds(path: string): boolean;
  /** Whether a file is a template, which is Markdown only once it has run. */
  isTemplate?(path: string): boolean;
  /** The same object each time. */
  readonly links: () => LinkRules;
  /** The book that a page is in. */
  readonly book?: (page: string) => Book;
}

/** Reads the site that a marker stands for. Nothing if the marker turns out to be something else. */
export type Generator = (marker: string, files: Files) => Site | undefined;
