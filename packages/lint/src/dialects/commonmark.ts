import type { LintDialect } from "./dialect";

/** CommonMark, as GitHub renders it. */
export const commonmark: LintDialect = {
  headingIdentifiers: { beforeNumber: "-", readsImages: false, namesHtmlHeadings: true },
  ignoresCaseOfFootnotes: true,
  readsReferencesLoosely: false,
  readsMarkdownInFrontMatter: false,
  takesUnclosedFenceForText: false,
  pairsDivFences: false,
  containerFence: ":::",
  endsMathAtBlankLine: false,
  sharesNamesInProject: false,
  takesSpacesInDestinations: false,
  takesNoteInNoteForText: false,
  needsScalarMetadataKeys: false,
  readsYamlInTwoVersions: false,
  runsInAnyFolder: false,
  dropsSurplusCells: true,
};

/** kramdown, as Jekyll runs it. */
export const jekyll: LintDialect = {
  ...commonmark,
  takesSpacesInDestinations: true,
  dropsSurplusCells: false,
  keepsPipesInCode: true,
};

/** Goldmark, as Hugo runs it. */
export const hugo: LintDialect = { ...commonmark, padsShortHeaders: true };
