import type { Files } from "./files";
import type { GENERATORS } from "./generators";
import { folderOf, joinPath } from "./paths";

/** A file or folder that may stand for a site. */
export interface Marker {
  readonly generator: keyof typeof GENERATORS;
  readonly path: string;
}

type Test = (path: string, files: Files) => boolean;
type Row = readonly [generator: Marker["generator"], name: RegExp, confirms?: Test];

const says =
  (pattern: RegExp): Test =>
  (path, files) =>
    pattern.test(files.read(path) ?? "");

const isBeside =
  (...names: string[]): Test =>
  (path, files) =>
    names.some((name) => files.list(folderOf(path))?.has(name));

/** `de/docs` beside `en/mkdocs.yml`, whose settings a script lends to each language. */
const isTranslation: Test = (path, files) =>
  /\/[a-z]{2}(?:-[a-z]{2,4})?\/docs$/i.test(path) && files.kindOf(joinPath(path, "../../en/mkdocs.yml")) === "file";

/**
 * Where several sites of one folder build a file, the first wins, and of a generator's rows the first that matches.
 * These stand apart from the generators, so that a run which meets no site loads none of them.
 */
const ROWS: readonly Row[] = [
  ["mkdocs", /^(?:mkdocs|properdocs|zensical)\.ya?ml$|^zensical\.toml$/],
  ["mkdocs", /^\.?mkdocs[\w.-]*\.ya?ml$/, says(/^["']?(?:site_name|docs_dir|INHERIT)\b/m)],
  ["mkdocs", /^docs$/, isTranslation],
  ["mdbook", /^book\.toml$/],
  ["docusaurus", /^docusaurus\.config\.[cm]?[jt]s$/],
  ["vitepress", /^\.vitepress$/],
  ["hugo", /^hugo\.(?:toml|ya?ml|json)$/, (path) => !path.includes("/workflows/")],
  ["hugo", /^config\.(?:toml|ya?ml|json)$/, isBeside("content", "archetypes", "layouts", "themes")],
  ["hugo", /^config$/, (path, files) => files.kindOf(joinPath(path, "_default")) === "folder"],
  ["astro", /^astro\.config\.[cm]?[jt]s$/],
  ["quarto", /^_quarto\.ya?ml$/],
  ["bookdown", /^_bookdown\.yml$/],
  ["bookdown", /^index\.[Rr]md$/],
  ["sphinx", /^conf\.py$/],
  ["jupyterBook", /^_toc\.yml$/],
  ["jupyterBook", /^myst\.yml$/],
  ["hexo", /^_config\.yml$/, isBeside("package.json", "scaffolds")],
  ["jekyll", /^_config\.(?:ya?ml|toml)$/],
  ["other", /^\.vuepress$|^(?:next|rspress|svelte|mdsvex|\.?eleventy)\.config\.[cm]?[jt]s$|^gatsby-config\.m?[jt]s$/],
  ["other", /^(?:\.eleventy\.js|mint\.json|zola\.toml|\.gitbook\.yaml|docfx\.json|_sidebar\.md)$/],
  ["other", /^docs\.json$/, says(/mintlify/)],
  ["other", /^config\.toml$/, isBeside("content")],
  ["slidev", /^package\.json$/, says(/"@slidev\/cli"/)],
  ["marp", /^\.marprc(?:\.\w+)?$|^marp\.config\.[cm]?[jt]s$/],
  ["marp", /^package\.json$/, says(/"marp"\s*:\s*\{/)],
  ["obsidian", /^\.obsidian$/],
];

const ANY_NAME = /* @__PURE__ */ new RegExp(ROWS.map(([, name]) => name.source).join("|"));

/** The markers in a folder, in the order in which they win. */
export function markersIn(folder: string, files: Files): Marker[] {
  const names = [...(files.list(folder)?.keys() ?? [])].filter((name) => ANY_NAME.test(name)).sort();
  if (names.length === 0) return [];
  return ROWS.flatMap(([generator, pattern, confirms]) =>
    names
      .filter((name) => pattern.test(name))
      .map((name) => ({ generator, path: joinPath(folder, name) }))
      .filter(({ path }) => confirms?.(path, files) ?? true),
  );
}
