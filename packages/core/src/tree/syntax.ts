import type { Behaviour } from "./behaviour";
import type { Document } from "./blocks";
import type { ContentRole } from "./content";
import type { Switches } from "./extensions";
import type { Inline } from "./inline";

declare global {
  /** Its keys are the flavors. The table of names adds them, so that the types below import no dialect. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface MdfixFlavors {}
}

/** The name of a dialect of Markdown. */
export type Flavor = keyof MdfixFlavors;

/** The program whose rules a dialect starts from. It is for information: to decide anything, ask a question. */
export type Reader = "commonmark" | "python-markdown" | "pandoc";

/** For each first character, the rules to try. Only the engines know how to call them. */
type Rules = readonly (readonly ((...parameters: never[]) => unknown)[])[];

/** A dialect with its extensions resolved, as one document is read. */
export interface Syntax extends Behaviour {
  readonly flavor: Flavor;
  readonly reader: Reader;
  readonly pandocCompat: "3.7" | "3.9";
  /** The release of Pandoc to follow, also where it is later than `pandocCompat` can say. @internal */
  readonly pandocRelease: string | undefined;
  /** Under `applyDialect`, one that is off may be missing. */
  readonly extensions: Switches;
  readonly blockRules: Rules;
  readonly paragraphPartRules: Rules;
  readonly inlineRules: Rules;
  /** Sticky. Matches at the start of every line that can open a block of CommonMark, or end one. */
  readonly blockStart: RegExp;
  /** Finds the next place where an inline can start, and ends one character after it. */
  readonly inlineStart: RegExp;
  /** The inlines of a text, ordered by start. The document supplies the link definitions. */
  readonly parseInlines: (text: string, document: Document, role: ContentRole) => Inline[];
}
