import { findBrokenTables } from "@mdfix/tables";
import { describe, expect, test } from "vitest";
import { hostOf } from "../../sites/test/host";
import { applyFixes, lint, Workspace } from "../src";
import { type Files, found } from "./workspace";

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
