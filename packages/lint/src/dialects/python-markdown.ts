import { pythonMarkdownSlug } from "@mdfix/sites/internal";
import { commonmark } from "./commonmark";
import type { LintDialect } from "./dialect";

/** Python-Markdown, as MkDocs runs it. */
export const pythonMarkdown: LintDialect = {
  ...commonmark,
  headingIdentifiers: { derive: pythonMarkdownSlug, beforeNumber: "_", readsImages: false },
  // No heading gets such an identifier, but plugins make them.
  generatedAnchors: /[.+:]|^__/,
  ignoresCaseOfFootnotes: false,
  readsReferencesLoosely: true,
  takesUnclosedFenceForText: true,
  containerFence: "///",
  takesSpacesInDestinations: true,
  endsTableAtComment: true,
  plugins: {
    insertion: /^::: \S/,
    siteWideLabel: /^`?\w+(?:\.\w+)+`?$/,
    icon: /^(?:material|fontawesome|octicons|simple)-/,
    tab: /^===\S* +"(.*)"/,
    expandComments: true,
  },
};
