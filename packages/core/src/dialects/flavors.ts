// The one table from a flavor's name to its value. It is also the entry point `@mdfix/core/dialects`.
export { commonmark } from "./commonmark";
export { gfm } from "./gfm";
export { hugo } from "./hugo";
export { jekyll } from "./kramdown";
export { mdsvex } from "./mdsvex";
export { mdx } from "./mdx";
export { myst } from "./myst";
export { multimarkdown, pandoc, quarto, rmarkdown } from "./pandoc";
export { mkdocs } from "./python-markdown";
