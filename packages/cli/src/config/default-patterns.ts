/** The extensions of Markdown files, which match in any letter case. */
export const MARKDOWN_EXTENSIONS = ["md", "markdown", "mdown", "mkd", "mdx", "qmd", "Rmd"];

/** The default of `exclude`. Each is a plain name, so that it can be matched without a glob library. */
export const DEFAULT_EXCLUDE = [
  ".Rproj.user/",
  ".hg/",
  ".mdfix-cache/",
  ".panache-cache/",
  ".pytest_cache/",
  ".quarto/",
  ".svn/",
  ".tox/",
  ".venv/",
  "__pycache__/",
  "_book/",
  "_build/",
  "_freeze/",
  "_site/",
  "build/",
  "dist/",
  "node_modules/",
  "renv/",
  "target/",
  "venv/",
  "LICENSE.md",
];
