import { commonmark } from "./commonmark";
import type { LintDialect } from "./dialect";

/** Pandoc on its own. */
export const pandoc: LintDialect = {
  ...commonmark,
  headingIdentifiers: { beforeNumber: "-", readsImages: true, isSmart: true },
  generatedAnchors: /^(?:refs|references|ref-.+|TOC|title-block-header|cb\d+(?:-\d+)?|listing-.+)$/,
  ignoresCaseOfFootnotes: false,
  readsMarkdownInFrontMatter: true,
  takesUnclosedFenceForText: true,
  pairsDivFences: true,
  containerFence: undefined,
  endsMathAtBlankLine: true,
  sharesNamesInProject: true,
  takesSpacesInDestinations: true,
  takesNoteInNoteForText: true,
  needsScalarMetadataKeys: true,
  runsInAnyFolder: true,
};

/** Pandoc, as the package rmarkdown runs it. */
export const rmarkdown: LintDialect = { ...pandoc, runsInAnyFolder: false };

/** Pandoc, as Quarto runs it after reading the front matter by itself. */
export const quarto: LintDialect = { ...pandoc, runsInAnyFolder: false, readsYamlInTwoVersions: true };
