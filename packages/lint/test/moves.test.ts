import { applyEdits } from "@mdfix/core/internal";
import { describe, expect, test } from "vitest";
import { planMoves } from "../src/internal";
import { hostOf } from "./workspace";

/** The files that change, by their old names. `old→new` in a text marks a change, up to a `·` on either side. */
function expectMove(from, to, marked, stuck = []) {
  const side = (which) =>
    Object.fromEntries(
      Object.entries(marked).map(([name, text]) => [name, text.replace(/·([^·→]*)→([^·]*)·/g, which)]),
    );
  const [files, expected] = [side("$1"), side("$2")];
  const documents = Object.keys(files).flatMap((name) => (/\.(?:q?md|mdx|Rmd)$/.test(name) ? `/p/${name}` : []));
  const plan = planMoves([{ from: `/p/${from}`, to: `/p/${to}` }], documents, hostOf({ ".git/HEAD": "", ...files }));
  for (const { path, source, edits } of plan.files) files[path.slice("/p/".length)] = applyEdits(source, edits);
  expect(files).toEqual(expected);
  expect(plan.stuck.map(({ path, line }) => `${path.slice("/p/".length)}:${line}`)).toEqual(stuck);
}

describe("in a repository", () => {
  test("each link to a file keeps its spelling", () =>
    expectMove("docs/a.md", "guide/new/b.md", {
      "docs/a.md": "",
      "README.md": [
        "[a](·docs/a→guide/new/b·.md#top 'T') [b](./·docs/a→guide/new/b·.md?plain=1) [c](/·docs/a→guide/new/b·.md)",
        '[d](<·docs/a→guide/new/b·.md>) [e](·docs/a→guide/new/b·) <a href="·docs/a→guide/new/b·.html">f</a>',
        "`[code](docs/a.md)` [web](https://example.com/docs/a.md) [folder](docs/) [other](docs/a.md.bak)",
        "> [unused]:\n> ·docs/a→guide/new/b·.md",
        "```\n[code](docs/a.md)\n```",
      ].join("\n\n"),
      "docs/c.md": "[a](·a→../guide/new/b·.md) [b](·./a→../guide/new/b·.md)",
      "docs/a.md.bak": "",
      "other/a.md": "[own](a.md)",
    }));

  test("the relative links in what moves follow, also to a file that is not there", () =>
    expectMove("a.md", "docs/a.md", {
      "a.md": [
        "[b](·→../·b.md) ![c](·docs/→·c.png) [top](/b.md) [self](a.md#x) [here](#x) [issues](·→../·../../issues)",
        '[built](·→../·api/index.html) [computed]({{x}}/b.md) <video src="·→../·v.mp4"></video> [up](·.→..·)',
      ].join("\n"),
      "b.md": "",
      "v.mp4": "",
      "docs/c.png": "",
    }));

  test("links within a folder stay, and those into and out of it follow", () =>
    expectMove("docs", "site/pages", {
      "docs/a.md": "[b](sub/b.md) [c](·→../·../c.md) [d](·../docs/→·sub/b.md) [e](/·docs→site/pages·/sub/b.md)",
      "docs/sub/b.md": "[a](../a.md) [up](../)",
      "c.md": "[a](·docs→site/pages·/a.md) [all](·docs→site/pages·/) [built](·docs→site/pages·/out.pdf)",
    }));

  test.each([
    ["a b/c.md", "a b/d e.md", "[x](a%20b/·c→d%20e·.md) [y](<a b/·c→d e·.md>)"],
    ["é.md", "ü.md", "[x](·%C3%A9→%C3%BC·.md) [y](·é→ü·.md)"],
    ["(a).md", "(b).md", "[x](·\\(a\\)→\\(b\\)·.md) [y](·%28a%29→%28b%29·.md)"],
    ["a&b/c.md", "a&b/d.md", "[x](a&amp;b/·c→d·.md) [y](a&#38;b/·c→d·.md#z)"],
    ["a.md", "b#1 (50%)|`.md", "| [x](·a→b%231%20%2850%25%29%7C%60·.md) |\n|-|"],
    ["a.md", "b\"'<.md", "<a href='·a→b%22%27%3C·.md'>x</a>"],
    ["a.md", "b:c.md", "[x](·a→./b:c·.md)"],
    ["a.md", "b.markdown", "[x](·a.md→b.markdown·)"],
    ["a.md", "A.md", "[x](·a→A·.md)"],
  ])("escapes: %s to %s", (from, to, text) => expectMove(from, to, { [from]: "", "x.md": text }));
});

describe("in Quarto", () => {
  test("shortcodes, front matter and the project's settings follow", () =>
    expectMove("a", "x/b", {
      "_quarto.yml": [
        "book:\n  title: a/one.qmd\n  chapters:\n    - part: ·a→x/b·/one.qmd # first",
        "      chapters: ['·a→x/b·/one.qmd']\n  navbar: {left: [{href: ·a→x/b·/one.qmd, text: a}]}",
        'bibliography: "·a→x/b·/r.bib"\nproject:\n  render: [·a→x/b·/*.qmd]\n',
      ].join("\n"),
      "index.qmd": [
        "---\nbibliography: [·a→x/b·/r.bib]\ncsl: /·a→x/b·/s.csl\nformat:\n  html:\n    css: ·a→x/b·/s.css\n---",
        "{{< include ·a→x/b·/_part.qmd >}}",
        "{{< embed ·a→x/b·/n.ipynb#fig-a >}}",
        '{{< video "·a→x/b·/v.mp4" >}} {{< placeholder 400 >}} [one](/·a→x/b·/one.html#x)',
      ].join("\n\n"),
      "a/one.qmd": "---\ncsl: s.csl\ncss: ·→../·../top.css\n---\n",
      "a/_metadata.yml": "css: ·→../·../top.css\n",
      "a/_part.qmd": "[from the including page](index.qmd) ![](·a→x/b·/v.mp4)",
      ...Object.fromEntries(["a/r.bib", "a/s.csl", "a/s.css", "a/n.ipynb", "a/v.mp4", "top.css"].map((it) => [it, ""])),
    }));

  test("the links of an included file follow the page that includes it", () =>
    expectMove("a.qmd", "x/a.qmd", {
      "_quarto.yml": "",
      "a.qmd": "{{< include ·→../·_part.qmd >}}",
      "_part.qmd": "[b](·→../·b.qmd)",
      "b.qmd": "",
    }));

  test("a link that two including pages need to spell differently is left, and named", () =>
    expectMove(
      "a.qmd",
      "x/a.qmd",
      {
        "_quarto.yml": "",
        "a.qmd": "{{< include ·→../·_part.qmd >}}",
        "b.qmd": "{{< include _part.qmd >}}",
        "_part.qmd": "\n[b](b.qmd)",
      },
      ["_part.qmd:2"],
    ));

  test("a name that YAML would misread gets quotes, and one that a tag cannot hold is named", () =>
    expectMove(
      "_a.qmd",
      "_b: c.qmd",
      {
        "_quarto.yml": "a: ·_a.qmd→\"_b: c.qmd\"·\nb: '·_a→_b: c·.qmd'",
        "_a.qmd": "",
        "x.qmd": "{{< include _a.qmd >}}",
      },
      ["x.qmd:1"],
    ));
});

describe("on a site", () => {
  test("MkDocs: files, routes, HTML, snippets and the navigation", () =>
    expectMove("docs/a.md", "docs/x/b.md", {
      "mkdocs.yml": "site_name: a\nnav:\n  - A: ·a→x/b·.md\nmarkdown_extensions: [pymdownx.snippets]\n",
      "docs/a.md": '![i](·→../·i.png) <img src="·→../·../i.png"> [c](·→../·../c/)',
      "docs/c.md": '[a](·a→x/b·.md#x) [b](../·a→x/b·/) [c](/·a→x/b·/)\n\n--8<-- "docs/·a→x/b·.md"\n',
      "docs/i.png": "",
      "README.md": "[a](docs/·a→x/b·.md)",
    }));

  test("MkDocs: the folder of the pages", () =>
    expectMove("docs", "pages", {
      "mkdocs.yml": "docs_dir: ·docs→pages·\nnav: [a.md]\n",
      "docs/a.md": "[b](b.md) [c](../b/) [d](/b/)",
      "docs/b.md": "",
    }));

  test("MkDocs: a page that leaves the site cannot be linked", () =>
    expectMove("docs/a.md", "a.md", { "mkdocs.yml": "nav:\n- a.md", "docs/a.md": "", "docs/b.md": "[a](a.md)" }, [
      "mkdocs.yml:2",
      "docs/b.md:1",
    ]));

  test("Docusaurus: number prefixes, paths from the top, imports and sidebars", () =>
    expectMove("docs/01-start/02-a.md", "docs/b.md", {
      "docusaurus.config.js": "module.exports = { footer: [{ label: 'start/a', to: '/docs/·start/a→b·' }] };",
      "sidebars.js":
        "// 'start/a'\nmodule.exports = { 'start/a': ['·start/a→b·', 'start/c', { id: \"·start/a→b·\" }] };",
      "docs/01-start/02-a.md":
        "import X from '·../→./·.x/x.js';\n\n[c](./·→start/·c) <img src={require('./·→01-start/·i.png')} />",
      "docs/01-start/c.md":
        "[a](·./a→../b·) [b](/docs/·start/a→b·#x) [c](·02-a→../b·.md) [d](@site/docs/·01-start/02-a→b·.md)",
      "docs/z/d.md": "import A from '../·01-start/02-a→b·.md';\n\n[a](·01-start/02-a→b·.md)",
      "docs/.x/x.js": "",
      "docs/01-start/i.png": "",
    }));

  test("Docusaurus: a slug keeps the route, and a folder is renamed in the sidebar", () =>
    expectMove("docs/a", "docs/b", {
      "docusaurus.config.js": "",
      "sidebars.js": "[{ type: 'autogenerated', dirName: '·a→b·' }, '·a→b·/own', 'a']",
      "docs/a/p.md": "---\nslug: /fixed\nid: own\n---\n[c](./c)",
      "docs/c.md": "[p](/docs/fixed) [q](fixed) [r](·a→b·/p.md)",
    }));

  test("VitePress: a page becomes the index of a folder", () =>
    expectMove("guide/a.md", "guide/a/index.md", {
      ".vitepress/config.ts": "export default { sidebar: [{ text: 'A', link: '/guide/·a→a/·#x' }] }",
      "guide/a.md": "[b](·./→../·b)",
      "guide/b.md":
        "---\nnext:\n  link: /guide/·a→a/·\n---\n[a](./·a→a/·) [b](/guide/·a→a/index·.html) [c](./·a→a/index·.md)",
    }));

  test("VitePress: a file that is only included has the routes of its page", () =>
    expectMove("docs/a.md", "docs/b.md", {
      "docs/.vitepress/config.ts": "export default { srcExclude: ['part.md'] }",
      "docs/index.md": "<!--@include: ./part.md-->",
      "docs/part.md": "[a](/·a→b·)",
      "docs/a.md": "",
    }));

  test("Hugo: ref by path and by name, routes, and the menu", () =>
    expectMove("content/docs/a.md", "content/blog/B c.md", {
      "hugo.toml": "baseURL = 'https://example.com/'\n[[menus.main]]\nurl = '/·docs/a→blog/b-c·/'\n",
      "content/docs/a.md": "[c](../·→../docs/·c/)",
      "content/docs/c.md": "[a](/·docs/a→blog/b-c·/#x) [b](../·a→../blog/b-c·/)",
    }));

  test("Hugo: ref", () =>
    expectMove("content/docs/a.md", "content/blog/b.md", {
      "hugo.toml": "baseURL = 'https://example.com/'",
      "content/docs/a.md": '{{< ref "·→../docs/·c.md" >}} {{< ref "·./→../docs/·c.md" >}}',
      "content/docs/c.md": '[a]({{< ref "/·docs/a→blog/b·.md#x" >}}) [b]({{< relref "·docs/a→blog/b·" >}}#x)',
      "content/x/d.md": '{{< ref "·a→b·" >}}',
    }));

  test("Jekyll: link, post_url, baseurl and the navigation's data", () =>
    expectMove("_posts/2020-01-02-a.md", "_posts/2020-01-03-b.md", {
      "_config.yml": "theme: minima",
      "_data/menu.yml": "- url: /2020/01/·02/a→03/b·.html",
      "_posts/2020-01-02-a.md": "---\ntitle: A\n---\n",
      "c.md": [
        "---\ntitle: C\n---\n[a]({% link _posts/2020-01-·02-a→03-b·.md %}) [b]({% post_url 2020-01-·02-a→03-b· %})",
        "[c]({{ site.baseurl }}/2020/01/·02/a→03/b·.html)",
      ].join("\n"),
    }));

  test("mdBook: the summary, includes, and a README as the index", () =>
    expectMove("src/a.md", "src/x/README.md", {
      "book.toml": "[book]",
      "src/SUMMARY.md": "- [A](./·a→x/README·.md)",
      "src/a.md": "```\n{{#include ·→../·../code.rs:2}}\n```",
      "src/b.md": "[a](·a→x/index·.html#x)",
      "code.rs": "",
    }));

  test("MyST: roles and the toctree, while a label stays", () =>
    expectMove("a.md", "x/b.md", {
      "conf.py": 'extensions = ["myst_parser"]',
      "index.md": "{doc}`·a→x/b·` {doc}`A </·a→x/b·>` {ref}`a`\n\n```{toctree}\nA <·a→x/b·>\n```\n",
      "a.md": "(a)=\n# A\n",
    }));

  test("Obsidian: a name stays while it is unique", () => {
    const vault = (text) => ({ ".obsidian/app.json": "{}", "x/a.md": "", "c.md": text });
    expectMove("x/a.md", "y/a.md", vault("[[a]] [[·x→y·/a|A]]"));
    expectMove("x/a.md", "y/b c.md", vault("[[·a→b c·#Top]] ![[·x/a→y/b c·]]"));
  });
});
