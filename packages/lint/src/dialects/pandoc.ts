import { commonmark } from "./commonmark";
import type { LintDialect } from "./dialect";

/** Pandoc, and with it Quarto and R Markdown. */
export const pandoc: LintDialect = {
  ...commonmark,
  headingIdentifiers: { beforeNumber: "-", readsImages: true },
  generatedAnchors: /^(?:refs|references|ref-.+|TOC|title-block-header|cb\d+(?:-\d+)?|listing-.+)$/,
  ignoresCaseOfFootnotes: false,
  readsMarkdownInFrontMatter: true,
  takesUnclosedFenceForText: true,
  pairsDivFences: true,
  sharesNamesInProject: true,
};
