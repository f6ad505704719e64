import type { Span } from "../symbols/types";
import type { Preview } from "./preview";

/** An entry. Its span is that of its key. */
export interface BibliographyEntry extends Span {
  readonly key: string;
  /** Whether the key is a second name of another entry, from BibLaTeX's `ids`. */
  readonly isAlias?: boolean;
  preview(): Preview;
}

/** A syntax error, at an offset into the bibliography's text. */
export interface BibliographyProblem {
  readonly message: string;
  readonly offset: number;
}

/** What a reader finds in a text. It goes on after a problem where the format allows that. */
export interface Reading {
  readonly entries: readonly BibliographyEntry[];
  readonly problems: readonly BibliographyProblem[];
}
