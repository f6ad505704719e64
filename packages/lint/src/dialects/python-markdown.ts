import { commonmark } from "./commonmark";
import type { LintDialect } from "./dialect";

function asciiIdentifier(text: string): string {
  const ascii = text.normalize("NFKD").replace(/[^\w\s-]/g, "");
  return ascii
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, "-");
}

/** Python-Markdown, as MkDocs runs it. */
export const pythonMarkdown: LintDialect = {
  ...commonmark,
  headingIdentifiers: { derive: asciiIdentifier, beforeNumber: "_", readsImages: false },
  // No heading gets such an identifier, but plugins make them.
  generatedAnchors: /[.+:]|^__/,
  ignoresCaseOfFootnotes: false,
  readsReferencesLoosely: true,
  takesUnclosedFenceForText: true,
  containerFence: "///",
  resolvesHtmlUrlsFromRoute: true,
  takesSpacesInDestinations: true,
  plugins: {
    insertion: /^::: \S/,
    siteWideLabel: /^`?\w+(?:\.\w+)+`?$/,
    icon: /^(?:material|fontawesome|octicons|simple)-/,
    tab: /^===\S* +"(.*)"/,
    expandComments: true,
    addDefinitions: { file: "mkdocs.yml", setting: /\b(?:auto_append|autorefs|mkdocstrings)\b/ },
  },
};
