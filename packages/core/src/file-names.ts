import type { Flavor } from "./flavors";

/** The extensions of Markdown files, which match in any letter case. */
export const MARKDOWN_EXTENSIONS = ["md", "markdown", "mdown", "mkd", "mdx", "qmd", "Rmd"];

const FLAVORS: Readonly<Record<string, Flavor>> = { qmd: "quarto", rmd: "rmarkdown", mdx: "mdx" };

/** The flavor that a path's extension fixes, if it fixes one. */
export function flavorOfPath(path: string): Flavor | undefined {
  const extension = /[^/\\]\.(qmd|rmd|mdx)$/i.exec(path)?.[1];
  return extension === undefined ? undefined : FLAVORS[extension.toLowerCase()];
}
