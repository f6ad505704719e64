import type { Span } from "../symbols/types";

/** What a hover or a completion shows of an entry. */
export interface Preview {
  readonly author: string | undefined;
  readonly year: string | undefined;
  readonly title: string | undefined;
}

/** An entry. Its span is that of its key. */
export interface BibliographyEntry extends Span {
  readonly key: string;
  preview(): Preview;
}

export interface BibliographyProblem {
  readonly message: string;
  readonly offset: number;
}

/** What a reader finds in a text. It goes on after a problem where the format allows that. */
export interface Reading {
  readonly entries: readonly BibliographyEntry[];
  readonly problems: readonly BibliographyProblem[];
}

/** `Ames`, `Ames and Lee`, `Ames et al.` */
export function listAuthors(names: readonly string[]): string | undefined {
  return names.length > 2 ? `${names[0]} et al.` : names.join(" and ") || undefined;
}
