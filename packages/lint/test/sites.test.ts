import { findBrokenTables } from "@mdfix/tables";
import { describe, expect, test } from "vitest";
import { hostOf } from "../../sites/test/host";
import { applyFixes, lint, Workspace } from "../src";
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

test("an included file is read as a part of its page", () => {
  const site = {
    "src/a.md": "# Top\n\nSee [shared].\n\n{{#include parts/b.md}}\n\n[own]: i.png",
    "book.toml": "",
    "src/i.png": "",
  };
  const part = "[a](#top) [a](i.png) [a][own] [a](#gone)\n\n[shared]: https://a.org\n[spare]: https://a.org\n";
  expect(found({ "src/parts/b.md": part, ...site })).toEqual(["undefined-anchor #gone"]);
  expect(found({ ...site, "src/parts/b.md": part })).toEqual([]);
});

test("the links of a Quarto partial start from the page that includes it, also through another", () => {
  const site = {
    "_quarto.yml": "",
    "g/b.qmd": "# Top\n\n{{< include ../_a.qmd >}}",
    "g/c.qmd": "",
    "_a.qmd": "{{< include /_p.qmd >}}",
  };
  const part = "[a](c.qmd) [a](#top) [a](d.qmd)\n";
  expect(found({ "_p.qmd": part, ...site })).toEqual(["missing-link-target d.qmd"]);
  expect(found({ "_unused.qmd": part, ...site })).toEqual([]);
});

test("a component in an example adds no anchors", () => {
  const count = (text: string) => found({ "docs/a.md": `[a](#b)\n\n${text}\n`, "docusaurus.config.js": "" }).length;
  expect(count('<HiddenHeading id="c" />')).toBe(1);
  expect([count("<Options />"), count("```jsx\n<Options />\n```"), count("<Note>\n\nA.\n\n</Note>")]).toEqual([
    0, 1, 1,
  ]);
});

test("a component of VitePress is judged by its source", () => {
  const count = (source: string) =>
    found({ "a.md": "[a](#b)\n\n<Note />\n", ".vitepress/theme/parts/Note.vue": source }).length;
  expect([count("<p>Hot</p>"), count("<h2>Hot</h2>"), count("<div>\n<Options />\n</div>")]).toEqual([1, 0, 0]);
});

test("a page that gets anchors at build time is still checked for slips", () => {
  const text =
    "# Glaze recipe\n\n<Options />\n\n[a](#glaze-recipes) [a](#glaze-recipe-2) [a](#other) [a](#glase-recipe)\n";
  expect(found({ "docs/a.md": text, "docusaurus.config.js": "" })).toEqual(["undefined-anchor #glase-recipe"]);
});

test("a heading that shows the title has the title's anchor", () => {
  const text = "---\ntitle: Ash glazes\n---\n\n# {{ $frontmatter.title }}\n\n[a](#ash-glazes) [a](#gone)\n";
  expect(found({ "a.md": text })).toEqual(["undefined-anchor #gone"]);
});

test("a translation in Hugo has the files of its original", () => {
  const files = {
    "de/pot/index.md": "![a](i.png) ![a](j.png)\n",
    "hugo.toml": "[languages.en]\ncontentDir = 'en'\n[languages.de]\ncontentDir = 'de'",
    "en/pot/i.png": "",
  };
  expect(found(files)).toEqual(["missing-link-target j.png"]);
});

test("a page of a generator that was not found may link from its address", () => {
  const inRepository = (top: string) =>
    found({ "docs/g/a.md": `${top}![a](../../i.png) ![a](../../j.png)\n`, "docs/i.png": "", ".git/HEAD": "" });
  expect(inRepository("---\ntitle: A\n---\n")).toEqual(["missing-link-target ../../j.png"]);
  expect(inRepository("")).toHaveLength(2);
});

test("a plugin of Docusaurus that makes pages excuses no missing image", () => {
  const files = {
    "docs/a.md": "[a](/docs/api/pots) ![a](/img/gone.png)\n",
    "docusaurus.config.js": "{ plugins: ['docusaurus-plugin-typedoc'] }",
    "static/img/i.png": "",
  };
  expect(found(files)).toEqual(["missing-link-target /img/gone.png"]);
});

test("a theme that is not in the checkout excuses no missing file or page of the site", () => {
  const files = {
    "content/a.md": '![a](/img/j.png) [a]({{< ref "gone" >}})\n',
    "hugo.yaml": "module: {imports: [{path: a.org/theme, mounts: [{source: content, target: content}]}]}",
    ".gitignore": "themes/",
    "static/img/i.png": "",
  };
  expect(found(files)).toEqual(["missing-link-target /img/j.png", "missing-link-target gone"]);
});

test("a preprocessor of mdBook may define the name of an item, but no other label", () => {
  const files = { "src/a.md": "See [`Vec`] and [the shop][shop].\n", "book.toml": "[preprocessor.items]" };
  expect(found(files)).toEqual(["undefined-reference-label [the shop][shop]"]);
});

test("a heading with a template or an emoji's name in it matches whatever these may become", () => {
  const text = "# Get {{ version }} now\n\n# :tada: Done\n\n[a](#get-12-now) [a](#done) [a](#get-12-later)\n";
  expect(found({ "a.md": text })).toEqual(["undefined-anchor #get-12-later"]);
});

test("a redirect's wildcard covers only the routes that it matches", () => {
  const files = {
    "hugo.toml": "",
    "content/d/b.md": "",
    "static/_redirects": "/d/:version/old /\n/d/past/* /\n/* /404\n/:version/* /:version/404",
  };
  expect(found({ "content/a.md": "[a](/d/1/old/) [a](/d/past/a/b) [a](/d/1/new)", ...files })).toEqual([
    "missing-link-target /d/1/new",
  ]);
});

test("a file that MkDocs appends defines labels for every page", () => {
  const files = {
    "mkdocs.yml": "markdown_extensions:\n- pymdownx.snippets: {auto_append: [links.md]}",
    "links.md": "[b]: https://a.org\n",
  };
  expect(found({ "docs/a.md": "[a][b] [a][c]", ...files })).toEqual(["undefined-reference-label [a][c]"]);
  expect(found({ "links.md": "", ...files, "docs/a.md": "" })).toEqual([]);
});

test("Goldmark takes a header with too few cells", () => {
  const files = { "a.md": "a|b\n:-|:-|:-\n1|2\n" };
  const counts = (["gfm", "hugo"] as const).map((flavor) => found(files, { flavor, findBrokenTables }).length);
  expect(counts).toEqual([1, 0]);
});

test("the links of a file that MkDocs leaves out start from a page that we do not know", () => {
  const withSettings = (settings: string) => found({ "docs/g/_form.md": "[a](b.md)\n", "mkdocs.yml": settings });
  expect(withSettings("plugins: [{exclude: {glob: ['**/_form.md']}}]")).toEqual([]);
  expect(withSettings("exclude_docs: |\n  g/_form.md")).toEqual([]);
  expect(withSettings("exclude_docs: other.md")).toEqual(["missing-link-target b.md"]);
});

test("a file among a site's own sources may use its routes", () => {
  const site = { ".git/HEAD": "", "web/docusaurus.config.js": "", "web/docs/b.md": "", "docs/x.md": "" };
  const text = "[a](/docs/b) [a](/docs/c)\n";
  expect(found({ "web/data/a.md": text, ...site })).toEqual(["missing-link-target /docs/c"]);
  expect(found({ "web/README.md": text, ...site })).toHaveLength(2);
});

test("braces that set no attribute are a part of a heading's text", () => {
  expect(found({ "a.md": "# Wax {new}\n\n[a](#wax-new) [a](#wax-old)\n" })).toEqual(["undefined-anchor #wax-old"]);
});

test("a template of Hugo is not linted", () => {
  const table = "| a |\n| - |\n| {{ .a | title }} |\n";
  expect(found({ "layouts/_shortcodes/a.md": table, "hugo.toml": "" })).toEqual([]);
  expect(found({ "layouts/_shortcodes/a.md": table })).toEqual(["table-column-count title }}"]);
});

test("indented lines at the start of a Liquid plugin's block are code", () => {
  const inJekyll = (tag: string) => found({ "a.md": `{% ${tag} a %}\n    Set[Pot]() [a](b.md)\n`, "_config.yml": "" });
  expect(inJekyll("tab")).toEqual([]);
  expect(inJekyll("if")).toContain("missing-link-target b.md");
});

test.each([
  ["jekyll", "| a | b |\n| - | - |\n| `c | d` | e |\n", []],
  ["jekyll", "| a | b |\n| - | - |\n| c | d | e |\n", ["broken-table"]],
  ["hugo", "| a | b |\n| - | - |\n| c | d | |\n", []],
  ["mkdocs", "| a | b |\n| - | - |\n| c | d |\n<!-- end -->\n", []],
  ["mkdocs", "| a | b |\n| - | - |\n| c\nd | e |\n<!-- end -->\n", ["broken-table"]],
] as const)("in %s, the table %j gives %j", (flavor, text, codes) => {
  expect(lint(text, { flavor, findBrokenTables }).map(({ code }) => code)).toEqual(codes);
});

test("a template may complete a definition", () => {
  const text =
    "[a][b] [a][c] [#1][] [a][d]\n\n[b]: {{ url }}/b\n[c]: /c\n\n{% for n in all %}\n[#{{ n }}]: /{{ n }}\n{% endfor %}\n";
  expect(found({ "a.md": text })).toEqual(["undefined-reference-label [a][d]"]);
});

test.each([
  "- Updated dependencies [29a44de]",
  "- Fix the kiln [Ann]",
  '<aside markdown="1">\n\nWe came [to the kiln] early.\n\n</aside>',
  "# fire(pot, [heat])",
  "Ask [Ann] or [Bob] or [Cid] or [Dee] or [Eve] first.",
  "Write [your name] on [SHELF_NUMBER].",
])("%s holds no reference", (text) => expect(found({ "a.md": text })).toEqual([]));

test("the nearest name mends the part that is wrong", () => {
  const files = { "hugo.toml": "", "content/guides/firing.md": "# Cooling", "static/img/big kiln.png": "" };
  const text =
    '[a](/guides/fireing/#x) [a](/giudes/firing/) [a]({{< ref "guides/firing#colling" >}}) ![a](/img/big%20klin.png)';
  const findings = lint(text, { path: "/p/content/a.md", workspace: new Workspace(hostOf(files)) });
  expect(applyFixes(text, findings, { unsafe: true })).toBe(
    '[a](/guides/firing/#x) [a](/guides/firing/) [a]({{< ref "guides/firing#cooling" >}}) ![a](/img/big%20kiln.png)',
  );
});

describe("a site of many pages", () => {
  const pages = Array.from({ length: 200 }, (_, i) => `content/d/p${i}.md`);
  const files = { "hugo.toml": "", ...Object.fromEntries(pages.map((page) => [page, "# A\n"])) };

  test("is not read for a link that leads where its name says", () => {
    const reads: string[] = [];
    expect(lint("[a](/d/p7/#a)", { path: "/p/content/a.md", workspace: new Workspace(hostOf(files, reads)) })).toEqual(
      [],
    );
    expect(reads.filter((path) => path.endsWith(".md"))).toEqual(["/p/content/d/p7.md"]);
  });

  test("is gone through once for all dead links", () => {
    const workspace = new Workspace(hostOf(files));
    const work = pages.map((page, i) => {
      const { lookups } = workspace;
      expect(lint(`[a](/d/gone${i}/)`, { path: `/p/${page}`, workspace })).toHaveLength(1);
      return workspace.lookups - lookups;
    });
    expect(work[0]).toBeGreaterThan(pages.length);
    expect(Math.max(...work.slice(1))).toBeLessThan(pages.length / 2);
  });
});

test("a change to a site's settings changes the anchors of pages that were read before", () => {
  const files: Files = { "hugo.toml": "", "content/b.md": "Term\n: Text.\n" };
  const workspace = new Workspace(hostOf(files));
  const count = () => lint("[a](/b/#term)", { path: "/p/content/a.md", workspace }).length;
  expect(count()).toBe(1);
  files["hugo.toml"] = "[markup.goldmark.parser]\nautoDefinitionTermID = true";
  workspace.forget("/p/hugo.toml");
  expect(count()).toBe(0);
});
