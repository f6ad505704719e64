import { describe, expect, test } from "vitest";
import { Sites } from "../src";
import { type Files, hostOf } from "./host";

const siteOf = (files: Files, page: string) => new Sites(hostOf({ [page]: "", ...files })).siteOf(`/p/${page}`);

const SPHINX = 'extensions = ["myst_parser"]\n';
const DOCUSAURUS = "export default { presets: [['classic', { docs: { path: '../docs' } }]] };";

// The settings, the generator and flavor, the files that are pages, and those that are not.
test.each<[Files, string, string[], string[]]>([
  [{ "mkdocs.yml": "" }, "MkDocs mkdocs", ["docs/a/b.md", "docs/README.md"], ["README.md", "src/a.md"]],
  [{ "docs/en/mkdocs.yml": "" }, "MkDocs mkdocs", ["docs/en/docs/a.md", "docs/de/docs/a.md"], ["docs/de/prompt.md"]],
  [{ "mkdocs.yml": "docs_dir: !ENV [DOCS, PAGES, pages]" }, "MkDocs mkdocs", ["pages/a.md"], ["docs/a.md"]],
  [{ "mkdocs.yml": '\uFEFF"docs_dir" :\r\n  pages\r\n' }, "MkDocs mkdocs", ["pages/a.md"], ["docs/a.md"]],
  [
    { "mkdocs.yml": "INHERIT: a/b.yml", "a/b.yml": "docs_dir: pages" },
    "MkDocs mkdocs",
    ["pages/a.md"],
    ["a/pages/a.md"],
  ],
  [{ "config/en/mkdocs.yml": "docs_dir: ../../pages" }, "MkDocs mkdocs", ["pages/a.md"], ["README.md"]],
  [{ "zensical.yml": "docs_dir: docs/src" }, "MkDocs mkdocs", ["docs/src/a.md"], ["docs/a.md"]],
  [{ "mkdocs.public.yml": "site_name: a" }, "MkDocs mkdocs", ["docs/a.md"], []],
  [{ "zensical.toml": '[project]\ndocs_dir = "pages"' }, "MkDocs mkdocs", ["pages/a.md"], ["docs/a.md"]],
  [{ "docs/source/conf.py": SPHINX }, "Sphinx myst", ["docs/source/a/b.md"], ["docs/README.md", "README.md"]],
  [{ "conf.py": `${SPHINX}exclude_patterns = ["README.md"]` }, "Sphinx myst", ["a.md"], ["README.md", ".github/a.md"]],
  [{ "docs/conf.py": "from base import *", "docs/index.md": "```{toctree}\n```" }, "Sphinx myst", ["docs/a.md"], []],
  [{ "docs/conf.py": '# extensions = ["myst_parser"]' }, "", [], ["docs/a.md"]],
  [{ "_toc.yml": "root: intro", "_config.yml": "" }, "Jupyter Book myst", ["intro.md"], ["README.md"]],
  [{ "myst.yml": "version: 1" }, "Jupyter Book myst", ["a.md"], ["README.md"]],
  [{ "hugo.toml": "" }, "Hugo hugo", ["content/a.md", "archetypes/a.md"], ["README.md", "static/a.md"]],
  [{ "hugo.json": '{"contentDir": "pages"}' }, "Hugo hugo", ["pages/a.md"], ["docs/a.md"]],
  [{ "config.yaml": "baseurl: /", "content/a.md": "" }, "Hugo hugo", ["content/b.md"], []],
  [{ "config/_default/languages.toml": '[de]\ncontentDir = "deutsch"' }, "Hugo hugo", ["deutsch/a.md"], ["README.md"]],
  [
    { "site/hugo.yaml": "module:\n  mounts: [{ source: ../docs, target: content/d }]" },
    "Hugo hugo",
    ["docs/a.md"],
    ["a.md"],
  ],
  [{ ".github/workflows/hugo.yml": "on: push" }, "", [], [".github/workflows/content/a.md"]],
  [{ "config.toml": 'base_url = "/"', "content/a.md": "" }, "Zola gfm", ["content/b.md"], ["README.md"]],
  [{ "docs/_config.yml": "" }, "Jekyll jekyll", ["docs/a.md", "docs/_posts/a.md", "docs/README.md"], ["README.md"]],
  [
    { "_config.yml": "exclude: [notes/, '*.old.md']", "index.md": "" },
    "Jekyll jekyll",
    ["a.md"],
    ["notes/a.md", "a.old.md", "README.md", "CONTRIBUTING.md", ".github/a.md"],
  ],
  [{ "_config.yml": "source: src\nmarkdown: GFM" }, "Jekyll gfm", ["src/a.md"], ["a.md"]],
  [{ "_config.yml": "", "package.json": '{"hexo": {}}' }, "Hexo gfm", ["source/_posts/a.md"], ["a.md"]],
  [
    { "website/docusaurus.config.js": DOCUSAURUS },
    "Docusaurus mdx",
    [
      "docs/a.md",
      "website/blog/a.md",
      "website/src/pages/a.md",
      "website/versioned_docs/version-1/a.md",
      "website/i18n/de/a/b.md",
    ],
    ["README.md", "website/README.md"],
  ],
  [
    { "apps/docs/docusaurus.config.ts": "{ path: path.join(__dirname, '../../guide') }" },
    "Docusaurus mdx",
    ["guide/a.md"],
    [],
  ],
  [{ "docusaurus.config.js": "{ markdown: { format: 'detect' } }" }, "Docusaurus gfm", ["docs/a.md"], []],
  [{ "docusaurus.config.js": "{ /* markdown: { format: 'md' } */ }" }, "Docusaurus mdx", ["docs/a.md"], []],
  [
    { "docusaurus.config.js": "", "package.json": '{"@docusaurus/core": "^2.4.1"}' },
    "Docusaurus gfm",
    ["docs/a.md"],
    [],
  ],
  [
    { "website/docusaurus.config.js": DOCUSAURUS, ".gitbook.yaml": "", "_config.yml": "" },
    "Docusaurus mdx",
    ["docs/a.md"],
    [],
  ],
  [{ "website/docusaurus.config.js": DOCUSAURUS, "website/.git/HEAD": "" }, "", [], ["docs/a.md"]],
  [
    { ".vitepress/config.mts": "{ srcDir: 'src', srcExclude: ['**/TODO.md'] }" },
    "VitePress gfm",
    ["src/a.md"],
    ["README.md", "src/a/TODO.md"],
  ],
  [{ "book.toml": '[book]\nsrc = "text"' }, "mdBook gfm", ["text/a.md"], ["src/a.md"]],
  [
    { "astro.config.mjs": "import s from '@astrojs/starlight'" },
    "Starlight gfm",
    ["src/content/docs/a.md"],
    ["README.md"],
  ],
  [
    { "_quarto.yml": "" },
    "Quarto quarto",
    ["a/b.md"],
    ["README.md", ".github/a.md", "AGENTS.md", "a/CLAUDE.md", "CLAUDE.local.md"],
  ],
  [{ "_bookdown.yml": "" }, "bookdown rmarkdown", ["a.md"], ["README.md"]],
  [{ "index.Rmd": "" }, "bookdown rmarkdown", ["a.Rmd"], ["a.md", "b/a.Rmd"]],
  [{ "next.config.mjs": "nextra({ mdxOptions: { format: 'mdx' } })" }, "Nextra mdx", ["content/a.md"], ["README.md"]],
  [{ "next.config.mjs": "export default {}" }, "", [], ["app/a.md"]],
  [{ "svelte.config.js": "mdsvex({ extensions: ['.md'] })" }, "mdsvex mdsvex", ["src/a.md"], ["README.md"]],
])("%j is %s", (files, expected, pages, others) => {
  const summaryOf = (page: string) => {
    const site = siteOf(files, page);
    return site && `${site.generator} ${site.flavor}`;
  };
  expect(pages.map(summaryOf)).toEqual(pages.map(() => expected));
  expect(others.filter(summaryOf)).toEqual([]);
});

describe("line breaks show", () => {
  const showsBreaks = (files: Files, page: string) => siteOf(files, page)?.extensions.hardLineBreaks ?? false;

  test.each<[Files, string]>([
    [{}, ".github/ISSUE_TEMPLATE/bug.md"],
    [{ "mkdocs.yml": "" }, "docs/pull_request_template.md"],
    [{}, ".github/PULL_REQUEST_TEMPLATE/a.md"],
    [{}, ".gitlab/merge_request_templates/Default.md"],
    [{ ".obsidian/workspace.json": "" }, "a/b.md"],
    [{ ".obsidian/app.json": "{}", "mkdocs.yml": "" }, "docs/a.md"],
    [{ "package.json": '{"devDependencies": {"@slidev/cli": "1"}}' }, "slides.md"],
    [{ "package.json": '{"scripts": {"a": "slidev talks/a.md"}, "@slidev/cli": "1"}' }, "talks/a.md"],
    [{ ".marprc.yml": "inputDir: decks" }, "decks/a.md"],
    [{ "mkdocs.yml": "markdown_extensions: [markdown.extensions.nl2br]" }, "docs/a.md"],
    [{ "config/_default/markup.toml": "[goldmark.renderer]\nhardWraps = true" }, "content/a.md"],
    [{ "_config.yml": "kramdown:\n  hard_wrap: true" }, "a.md"],
    [{ "_config.yml": "markdown: CommonMark\ncommonmark:\n  options: [HARDBREAKS]" }, "a.md"],
    [{ "_config.yml": "", "scaffolds/post.md": "" }, "source/a.md"],
    [{ ".vitepress/config.js": "{ markdown: { breaks: true } }" }, "a.md"],
    [{ "docusaurus.config.js": "import breaks from 'remark-breaks'" }, "docs/a.md"],
    [{ "_quarto.yml": "format:\n  html:\n    from: markdown+hard_line_breaks" }, "a.qmd"],
  ])("under %j in %s", (files, page) => expect(showsBreaks(files, page)).toBe(true));

  test.each<[Files, string]>([
    [{}, "docs/issue_templates.md"],
    [{ ".obsidian/app.json": '{"strictLineBreaks": true}' }, "a.md"],
    [{ "package.json": '{"@slidev/cli": "1"}', "slides.md": "" }, "README.md"],
    [{ "package.json": '{"@slidev/cli": "1"}' }, "docs/a.md"],
    [{ ".marprc.yml": "inputDir: decks" }, "docs/a.md"],
    [{ "mkdocs.yml": "markdown_extensions:\n  # - nl2br\n  - toc" }, "docs/a.md"],
    [{ ".vitepress/config.js": "{ a: '/*', // breaks: true\n}" }, "a.md"],
  ])("not under %j in %s", (files, page) => expect(showsBreaks(files, page)).toBe(false));
});

test.each<[Files, string, object]>([
  [
    {
      "mkdocs.yml":
        "markdown_extensions:\n- pymdownx.superfences:\n    f: !!python/name:a.b\n- toc:\n    s: !!python/object/apply:a.b {k: 1}",
    },
    "docs/a.md",
    { fenceOptions: true },
  ],
  [
    { "mkdocs.yml": "markdown_extensions:\n  pymdownx.superfences: {}\n  pymdownx.highlight: {use_pygments: false}" },
    "docs/a.md",
    { fenceOptions: false },
  ],
  [
    { "conf.py": `${SPHINX}myst_enable_extensions = [\n  "colon_fence",\n  # "fieldlist",\n]` },
    "a.md",
    { mystColonFence: true, mystFieldLists: false },
  ],
  [
    { "conf.py": `${SPHINX}myst_enable_extensions = []\nmyst_enable_extensions.append("fieldlist")` },
    "a.md",
    { mystColonFence: false, mystFieldLists: true },
  ],
  [
    { "conf.py": `${SPHINX}myst_enable_extensions = SHARED + ["deflist"]` },
    "a.md",
    { mystColonFence: true, mystFieldLists: true },
  ],
  [{ "hugo.toml": "[markup.goldmark.extensions]\ndefinitionList = false" }, "content/a.md", { definitionLists: false }],
  [{ "marp.config.js": "" }, "a.md", { fragmentedLists: true }],
])("%j sets the syntax", (files, page, extensions) => {
  expect(siteOf(files, page)!.extensions).toMatchObject(extensions);
});

test.each<[Files, string, RegExp, string | undefined]>([
  [{ "mkdocs.yml": "docs_dir: pages\nnav: [\n- a: {" }, "pages/a.md", /^\/p\/mkdocs.yml:\d .*cautious/, "mkdocs"],
  [{ "mkdocs.yml": "docs_dir: !ENV DOCS" }, "pages/a.md", /no default/, "mkdocs"],
  [{ "mkdocs.yml": "docs_dir: gone" }, "pages/a.md", /"gone" does not exist/, undefined],
  [{ "mkdocs.yml": "INHERIT: gone.yml" }, "docs/a.md", /gone.yml.* cannot be read/, "mkdocs"],
  [{ "mkdocs.yml": "INHERIT: a.yml", "a.yml": "INHERIT: mkdocs.yml" }, "docs/a.md", /circle/, "mkdocs"],
  [{ "hugo.toml": "a = 1\ncontentDir = pages" }, "pages/a.md", /^\/p\/hugo.toml:2 /, "hugo"],
  [{ ".obsidian/app.json": "{" }, "a.md", /app.json/, "gfm"],
])("%j is a problem", (files, page, message, flavor) => {
  const sites = new Sites(hostOf({ [page]: "", ...files }));
  const problems = sites.problemsOf(`/p/${page}`).map(({ path, line, message }) => `${path}:${line} ${message}`);
  expect(problems).toEqual([expect.stringMatching(message)]);
  expect(sites.siteOf(`/p/${page}`)?.flavor).toBe(flavor);
});

test("no file or folder is read twice, and none beside the repository", () => {
  const reads: string[] = [];
  const files = { "r/.git/HEAD": "", "r/mkdocs.yml": "", "r/docs/a/b.md": "", "website/docusaurus.config.js": "" };
  const sites = new Sites(hostOf(files, reads));
  for (const page of ["docs/a/b.md", "docs/a/c.md", "docs/d.md", "README.md"]) sites.siteOf(`/p/r/${page}`);
  expect(reads).toEqual([...new Set(reads)]);
  expect(reads.join()).not.toContain("website");
});
