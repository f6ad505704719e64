import { describe, expect, test } from "vitest";
import { type Files, found } from "./workspace";

interface Sample {
  readonly files: Files;
  readonly page: string;
  readonly good: readonly string[];
  readonly bad: readonly string[];
}

const LINK_CODES = /^(?:missing-link-target|undefined-anchor)/;
const inline = (...urls: string[]) => urls.map((url) => `[a](${url})`);

const SAMPLES: Record<string, Sample> = {
  "a repository": {
    files: {
      ".git/HEAD": "",
      ".gitignore": "/d/made.md\nout/",
      ".gitmodules": "path = lib",
      "d/b.md": "<h2>Raw One</h2>\n\n# Two",
      LICENSE: "",
    },
    page: "d/a.md",
    good: inline(
      "/d/b.md#raw-one",
      "b.md#Two",
      "../LICENSE",
      "/d",
      "made.md#x",
      "../out/a.html",
      "../lib/a.md",
      "../../../issues/1",
      "../../other/a.md",
      "/owner/project",
      "SITE_URL",
    ),
    bad: inline("/d/c.md", "/c.md", "../LICENCE", "../e/", "b.md#three", "example.com"),
  },
  MkDocs: {
    files: {
      "mkdocs.yml":
        "site_url: https://a.org/base/\nmarkdown_extensions: [pymdownx.snippets]\nplugins:\n- redirects:\n    redirect_maps: {old.md: index.md}",
      "docs/g/b.md": '# Größe & Maß\n\n# Größe & Maß\n\n--8<-- "parts/c.md"',
      "parts/c.md": "# Pasted",
      "docs/g/i.png": "",
      "README.md": "",
    },
    page: "docs/g/a.md",
    good: [
      ...inline("b.md#groe-ma_1", "b.md#pasted", "../b/", "/base/g/b/#groe-ma", "i.png", "../old.md", "/elsewhere/"),
      "![a](../img/favicon.ico)",
      '<img src="../i.png">',
      '--8<-- "parts/c.md:1:2"',
      '--8<-- ";gone.md"',
    ],
    bad: [
      ...inline("b/", "c.md", "b.md#größe--maß", "/base/g/c/", "../../README.md"),
      '<img src="i.png">',
      '--8<-- "parts/d.md"',
      "--8<--\nparts/c.md\nparts/d.md\n--8<--",
    ],
  },
  Sphinx: {
    files: {
      "conf.py": 'extensions = ["myst_parser"]',
      "g/b.md": "(my/Label)=\n# 1. Two words",
      "c.rst": ".. _from-rst:\n",
      "i.png": "",
    },
    page: "g/a.md",
    good: [
      ...inline("b.md#1-two-words", "b.md#two-words", "b", "my/label", "#from-rst", "/i.png"),
      "{doc}`b`",
      "{doc}`A <../c>`",
      "{ref}`A <from-rst>`",
      "{ref}`genindex`",
      "``{doc}`gone` ``",
      "```{toctree}\n:glob:\n\nb\nA <https://a.org>\nself\nx/*\n```",
      "````md\n```{include} gone.md\n```\n````",
    ],
    bad: [
      ...inline("b.md#three", "gone", "#gone"),
      "{doc}`c`",
      "{ref}`gone`",
      "```{toctree}\nb\nA <gone>\n```",
      "```{include} gone.md\n```",
      "```{figure} i.png\n```",
    ],
  },
  Hugo: {
    files: {
      "hugo.toml": '[permalinks]\nposts = "/:year/:slug/"',
      "content/docs/Set Up.md": "---\naliases: [/old/]\n---\n# A & b",
      "content/docs/b/index.md": "+++\nslug = 'bee'\naliases = [\n'/wasp/'\n]\n+++",
      "content/docs/b/i.png": "",
      "content/docs/open.md": "{{% readfile a %}}",
      "content/posts/p.md": "---\ntitle: First Firing\ndate: 2020-01-02\n---",
      "static/img/i.png": "",
    },
    page: "content/docs/a.md",
    good: [
      ...inline(
        "/docs/set-up/#a--b",
        "../bee/",
        "/wasp/",
        "/old",
        "/2020/first-firing/",
        "/img/i.png",
        "../b/i.png",
        "/tags/clay/",
        "/docs/",
        "../open/#any",
        '{{< ref "b" >}}',
        '{{< relref "/posts/p.md" >}}',
        '{{% ref "p.md" %}}',
        '{{</* ref "gone" */>}}',
      ),
      "{{< data >}}\n[a](gone.md)\n{{< /data >}}",
    ],
    bad: inline(
      "/docs/gone/",
      "bee/",
      "/docs/b/",
      "/docs/set-up/#a-b",
      "/img/j.png",
      '{{< ref "gone.md" >}}',
      '{{< ref "b#gone" >}}',
      '{{< ref "b" >}}#gone',
    ),
  },
  "Hugo with mounts": {
    files: {
      "config/_default/hugo.toml": "[languages.en]\n[languages.de]",
      "config/_default/module-template.yaml": [
        "mounts:",
        "- {source: content/en, target: content}",
        "- {source: fetched/spec, target: content/docs/spec}",
        "- {source: fetched/aims.md, target: content/aims.md}",
        "- {source: content/de, target: content, lang: de}",
        "- {source: content/en/docs, target: content/docs, lang: de}",
      ].join("\n"),
      "content/en/docs/_index.md": "---\nredirects:\n- {from: old, to: b}\n- {from: 'v1/*', to: b}\n---",
      "content/en/docs/b.md": "# Two",
      "content/en/users.md": "---\ntype: users\n---",
      "content/de/_index.md": "",
      "content/en/docs/api/_index.md": "",
      "layouts/users/single.html": "<h2 id={{ .name }}>",
    },
    page: "content/en/docs/a.md",
    good: [
      ...inline(
        "/docs/spec/api/",
        "/aims/",
        "/docs/b/#two",
        "/docs/old/",
        "/docs/v1/c/",
        "/docs/api/pots/",
        "/users/#any",
      ),
      '<a href="/de/docs/b/">a</a>',
    ],
    bad: inline("/docs/specs/", "/docs/b/#three", "/docs/older/", "/de/docs/c/"),
  },
  Jekyll: {
    files: {
      "_config.yml": "baseurl: /base\ncollections:\n  docs: {permalink: /manual/:path/}",
      "_docs/b.md": "---\nredirect_from: /old/\n---\n# Two words",
      "_posts/2020-01-02-hi.md": "---\ncategories: [news]\n---",
      "c.md": "---\npermalink: /manual/see/\n---",
      "_includes/note.html": "",
      "img/i.png": "",
      "_docs/files/plan.txt": "",
      "_docs/terms.txt": "---\ntitle: Terms\n---",
    },
    page: "_docs/a.md",
    good: [
      ...inline(
        "/base/manual/files/plan.txt",
        "/base/manual/terms/",
        "../b/#two-words",
        "b.md",
        "/base/manual/see/",
        "/old/",
        "/news/2020/01/02/hi.html",
        "{% link _docs/b.md %}#two-words",
        "{% post_url 2020-01-02-hi %}",
        "{{ site.baseurl }}/img/i.png",
        "{{ '/manual/b/' | relative_url }}",
      ),
      "{% include note.html %}",
      "{% raw %}{% link gone.md %}{% endraw %}",
    ],
    bad: [
      ...inline(
        "../gone/",
        "/base/manual/c/",
        "/base/manual/files/plan/",
        "{% link b.md %}",
        "{% link _docs/b.md %}#gone",
        "{% post_url 2020-01-03-hi %}",
        "{{ site.baseurl }}/img/j.png",
        "{{ '/manual/x/' | relative_url }}",
      ),
      "{% include gone.html %}",
    ],
  },
  Docusaurus: {
    files: {
      "website/docusaurus.config.js":
        "{ docs: { path: '../docs', routeBasePath: 'guide' }, redirects: [{ from: '/guide/old' }] }",
      "docs/01-g/02-b.md": "import Part from './_part.md'\n\n## Two {#own}\n\n<Part />",
      "docs/01-g/_part.md": "## Pasted",
      "docs/01-g/c.md": "---\nid: see\n---",
      "docs/d.md": "---\nslug: /top/dee\n---\n\nimport T from './t'\n\n<T />",
      "website/static/img/i.png": "",
      "website/src/pages/help.tsx": "",
      "website/blog/2020-01-02-hi.md": "",
    },
    page: "docs/01-g/a.md",
    good: inline(
      "02-b.md#own",
      "b#pasted",
      "./see",
      "01-g/c.md",
      "/d.md#any",
      "/guide/top/dee",
      "/img/i.png",
      "@site/static/img/i.png",
      "/help",
      "/blog/2020/01/02/hi",
      "/guide/old",
      "/guide/category/g",
    ),
    bad: [...inline("b.md", "b#two", "./c", "/guide/d", "/img/j.png", "./01-g/c.md"), "import X from './_gone.mdx'"],
  },
  "Docusaurus with versions": {
    files: {
      "docusaurus.config.js": "{ docs: { lastVersion: process.env.DRAFT === 'yes' ? 'current' : undefined } }",
      "versions.json": '["stable"]',
      "versioned_docs/version-stable/b.md": "",
    },
    page: "docs/a.md",
    good: inline("/docs/b", "/docs/next/a"),
    bad: inline("/docs/c"),
  },
  VitePress: {
    files: {
      ".vitepress/config.ts": "{ rewrites: { 'en/:rest*': ':rest*' } }",
      "en/g/b.md": '# 1. `a.b` <Badge text="new" />\n\n<!--@include: ./c.md-->',
      "en/g/c.md": "# Pasted",
      "en/p/[id].md": "",
      "public/i.png": "",
      "s.js": "",
    },
    page: "en/g/a.md",
    good: [
      ...inline("./b#_1-a-b", "/g/b.html#pasted", "b.md", "/i.png", "/p/7"),
      "<<< @/s.js#region{1}",
      "```\n<<< gone.js\n```",
    ],
    bad: [
      ...inline("./b#1-ab", "/g/gone", "/gone", "gone.md", "/j.png"),
      "<<< ./s.js",
      "<!--@include: ./gone.md{2,}-->",
    ],
  },
  mdBook: {
    files: {
      "book.toml": '[output.html.redirect]\n"/old.html" = "b.html"',
      "src/g/README.md": "# Vec<T> & `b`",
      "l.rs": "",
    },
    page: "src/a.md",
    good: [
      ...inline("g/index.html#vec--b", "g/README.md", "g/", "old.html", "print.html", "../std/index.html"),
      "```rs\n{{#include ../l.rs:main}}\n```",
      "\\{{#include gone.rs}}",
    ],
    bad: [...inline("b.html", "b.md", "g/index.html#gone"), "```rs\n{{#include l.rs}}\n```"],
  },
  Starlight: {
    files: {
      "astro.config.mjs": "'@astrojs/starlight'; { locales: {} }",
      "src/content/docs/g/My Page.md": "## Two",
      "src/content/docs/g/c.md": "---\nslug: g/see\n---",
      "src/assets/i.png": "",
    },
    page: "src/content/docs/g/a.md",
    good: inline("/g/my-page/#two", "../see/#_top", "/de/g/see/#zwei", "../../../assets/i.png"),
    bad: inline("/g/c/", "see/", "/g/my-page/#gone", "./i.png"),
  },
  Quarto: {
    files: {
      "_quarto.yml": "project: {type: website}",
      "g/b.qmd": "---\naliases: [old.html]\n---\n# Two",
      "g/d/index.qmd": "# Top",
      "g/l.qmd": "---\nlisting: posts\n---",
      "g/r.qmd": "```{r}\n#| output: asis\n1\n```",
    },
    page: "g/a.qmd",
    good: inline("b.html#two", "d/#top", "/g/b.qmd", "old.html", "l.qmd#any", "r.qmd#any", "a_files/plot.png"),
    bad: [...inline("c.html", "d/#gone", "/g/c.qmd", "b.html#gone"), "{{< include _gone.qmd >}}"],
  },
  "a Quarto book": {
    files: {
      "_quarto.yml": "book: {chapters: [a.qmd, b.qmd]}",
      "b.qmd": "# Two {#own}\n\n## Three\n\n[x]{#span}",
    },
    page: "a.qmd",
    good: inline("#own", "#three", "/pots.pdf"),
    bad: inline("#span", "#gone", "b.qmd#gone", "notes/pots.pdf"),
  },
  "a translated Quarto book": {
    files: { "_quarto.yml": "book: {chapters: [a.qmd, b.qmd]}", "a.qmd": "", "b.qmd": "# Two", "b.es.qmd": "# Dos" },
    page: "a.es.qmd",
    good: inline("#dos"),
    bad: inline("#two"),
  },
  Obsidian: {
    files: { ".obsidian/app.json": "", "x/My Note.md": "# Two, words", "y/i.png": "" },
    page: "g/a.md",
    good: [
      "[[my note]]",
      "[[x/My Note#Two words|text]]",
      "[[My Note#^block]]",
      "![[i.png|100]]",
      "![](i.png)",
      "`[[gone]]`",
    ],
    bad: ["[[gone]]", "[[y/My Note]]", "[[My Note#Gone]]", "[[#Gone]]"],
  },
};

describe.each(Object.entries(SAMPLES))("in %s", (_, { files, page, good, bad }) => {
  const count = (text: string) => found({ [page]: `${text}\n`, ...files }).filter((it) => LINK_CODES.test(it)).length;
  test("live links pass", () => expect(good.filter((text) => count(text) > 0)).toEqual([]));
  test("dead links are found", () => expect(bad.filter((text) => count(text) !== 1)).toEqual([]));
});
