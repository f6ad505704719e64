import type { Flavor } from "@mdfix/core";
import { expect, test } from "vitest";
import { applyFixes, lint } from "../src";
import { found } from "./workspace";

/** A rule, a flavor, a text, and the pieces of it that the rule marks. */
const CASES: [string, Flavor, string, ...string[]][] = [
  ["swallowed-list-marker", "pandoc", "A:\n- a\n  more\n- b\nB:\n* c\n", "-", "*"],
  ["swallowed-list-marker", "pandoc", "A\n\\- a\n    - b\n- - -\na. c\n1999. d `e\n- f` $g\n- h$\n"],
  ["swallowed-list-marker", "pandoc", "It is in chapter\n2. Then go.\n\nSo (see step\n3) stop.\n"],
  ["swallowed-list-marker", "gfm", "Go on:\n2. dry\n3. fire\n", "2."],
  ["swallowed-list-marker", "mkdocs", "Bring:\n- clay\n", "-"],
  ["math-syntax", "pandoc", "$a}$ $\\{ b$ $$\\left( c$$ $d \\right)$ $\\leftarrow$\n", "}", "\\left", "\\right"],
  ["math-syntax", "pandoc", "$$\\begin{a} \\end{b} \\end{c} \\begin{d}$$\n", "\\end{b}", "\\end{c}", "\\begin{d}"],
  ["math-syntax", "pandoc", "$$a $ b \\$ \\text{$c$} % {\n`r d$e` \\def\\l{\\left(}$$\n", "$"],
  ["math-syntax", "pandoc", "\\begin{align}\na^{2\n\\end{align}\n", "{"],
  ["math-syntax", "gfm", "> $$\n> \\frac{a}{b\n> $$\n\n```math\nc}\n```\n", "{", "}"],
  ["math-syntax", "gfm", "${a:-${b}} and $\\left\\\\{ c \\right.$ `$\\d{$`\n"],
  ["math-syntax", "gfm", "a \\[also $\\beta$\\]\n"],
  ["math-syntax", "myst", "```{math}\n:label: a\n\nb^{\n```\n", "{"],
  ["inline-math-line-break", "pandoc", "$a \\\\ b \\\\$\n", "\\\\"],
  ["inline-math-line-break", "pandoc", "$\\substack{a \\\\ b} \\begin{c} d \\\\ e \\end{c}$ $$f \\\\ g$$\n"],
  ["blank-line-in-display-math", "pandoc", "> $$\r\n>\r\n> a^2\r\n> $$\r\n", "$$"],
  ["blank-line-in-display-math", "pandoc", "Cheap: $$\n\nDear: $$\n\n$$a = b$$\n"],
  ["heading-eaten-attrs", "pandoc", "# [A]{.b} <!-- c -->\n\n# A {b c} <!-- d -->\n\n# `{#a} <!-- -->`\n"],
  ["reversed-footnote-marker", "pandoc", "[^a-z ] [^ ] [^two words](#a) `[^two words]` [^one\ntwo]\n", "[^one\ntwo]"],
  ["footnote-after-image", "pandoc", "![](a)^[b]\n\n![a](b) c^[d]\n\n![a^[b]](c)\n"],
  ["unspaced-citation", "pandoc", "---\nreferences:\n- id: k\n---\n\na@k.org `a@k` a@j é@k.\n", "@k"],
  ["malformed-citation", "pandoc", "[@] [-@] @{} [@](#a) `[@]` [0, 1) of @k, ^[a @k\n", "[@]", "[-@]", "@{}"],
  ["citation-nonbreaking-space", "pandoc", "[@a] b\\ [@c] d\u00a0[@e] f  \n[@g] [@h](#i) j&nbsp;[@k] [see @l]\n"],
  [
    "consumer-divergence",
    "quarto",
    "---\na: No\nb: 'no'\nc: [no]\nd: {e: no}\nf: 010\ng: 0\nh: nO\n---\n",
    "No",
    "010",
  ],
  ["consumer-divergence", "pandoc", "---\na: no\n---\n"],
  ["empty-values", "quarto", "---\na:\nb: null\nc: ~\nd: {e: }\nf:\n-\n---\n\n```{r}\n#| g:\n```\n", "a", "g"],
  ["duplicate-yaml-anchor", "gfm", "---\na: &x\n  b: &y 1\nc: &x [2]\n---\n", "&x"],
  ["unused-yaml-anchor", "gfm", "---\na: &x\n  b: &y 1\nc: *y\nd: &z\n---\n", "&x", "&z"],
  ["empty-list-item", "gfm", "1.\n2. a\n\n- [ ] b\n-\n  c\n", "1."],
  ["link-text-is-url", "gfm", '[a.md](a.md) [http://a](http://a/) [http://a](http://a "t") [http://*a*](http://*a*)\n'],
  ["link-text-is-url", "mdx", "[https://a.org](https://a.org)\n"],
  ["html-unclosed-attribute", "gfm", '<div id=a class="b>\n<a href="/c">d</a>\n</div>\n', 'class="'],
  ["html-unclosed-attribute", "gfm", '<p title="a\nb" c="{{ d e="f" }}" g="h==">\n<!-- <i j="k> -->\n\n`<i l="m>`\n'],
  ["html-unclosed-attribute", "gfm", '<script>\n"<a href=\'" + b\n</script>\n'],
  ["space-before-punctuation", "pandoc", "a . b ; .NET .5 c . . . [d , e](#f) `g , h` $i , j$\n\n# k , l\n", " ", " "],
  ["space-before-punctuation", "pandoc", "---\nlang: fr-CA\n---\n\na ; b\n"],
  ["reversed-link", "gfm", "(a b)[c.md#d] (https://a.org)[e f]\n", "(a b)[c.md#d]", "(https://a.org)[e f]"],
  ["reversed-link", "gfm", "(a + b)[0] f(x)[./y] (a)[b] (www.a.org)[^1] (www.a.org)[1] [a](./b)[./c] `(a)[./b]`\n"],
  ["empty-link", "gfm", "[a](<>) ![b]( ) []() [![c](d)]() [e](#) [f](){#g} `[h]()`\n", "[a](<>)", "![b]( )"],
  ["space-in-destination", "gfm", '![a](b c (1).png "t") [d](https://a.org/e f)\n', "b c (1).png", "https://a.org/e f"],
  [
    "space-in-destination",
    "gfm",
    '[a](<b c.md>) [a](./b "c d") [a](see page 3) [a]({{ b }}/c.md) ![a](./b.png =9x9)\n',
  ],
  ["space-in-destination", "mkdocs", "[a](b c.md)\n"],
  ["unspaced-heading", "gfm", "#Getting started\n\na\n###B\n\n#\u00a0C\n", "#", "###", "#\u00a0"],
  ["unspaced-heading", "gfm", "#12 a\n\n#include b\n\n#FFF\n\n#Kiln #Clay\n\na\n#Kiln\n\n\\##A\n\n#######A\n\n##1\n"],
  [
    "missing-alt-text",
    "quarto",
    '![](a){fig-alt="b"} ![ ](c) <img src="d" alt=""> <img src="e">\n',
    "![ ](c)",
    '<img src="e"',
  ],
  ["unclosed-container", "gfm", ":::tip\na\n\n:::note[B]\nc\n:::\n", ":::tip"],
  [
    "unclosed-container",
    "gfm",
    "::::a\n:::b\n::::\n\n::: zone c\n::: zone-end\n\n:::image d:::\n\n::: e.f\n\n```\n:::g\n```\n",
  ],
  ["unclosed-container", "gfm", "::: tip\n::: code-group\n:::\n\n::: info\n# A\n::: tabs\n:::\n", "::: info"],
  ["yaml-parse-error", "gfm", "---\na: \"b\nc\"\nd:\n  e: [f,\n'g]\nh']\ni: 'j''\nk'\n---\n"],
  ["yaml-parse-error", "gfm", '---\na: "b\nc: "d"\n---\n', "\n"],
  ["yaml-parse-error", "hugo", '---\ntitle: "{{ replace .Name "-" " " }}"\n---\n'],
  ["swallowed-list-marker", "rmarkdown", "---\noutput: xaringan::moon_reader\n---\n\n---\n`a`\n---\n\nB:\n- c\n"],
  ["citation-keys", "rmarkdown", "---\nreferences:\n- id: k\n---\n\n@fig-a-2 @fig-b\n\n```{r fig-a}\n```\n", "@fig-b"],
  ["unclosed-container", "mkdocs", "::: pots\n\n/// tip\na\n///\n\n/// note\nb\n", "/// note"],
  [
    "unclosed-container",
    "gfm",
    "<details>\n\na `<details>`\n\n<details open>\n\nb</details>\n\n<!-- </details> -->\n",
    "<details",
  ],
  ["stray-fenced-div-markers", "pandoc", "a\n::: b\nc\n:::\n\n- d ::::\n\ne:::f `:::` \\:::\n", "::: b", ":::", "::::"],
  ["unclosed-fence", "rmarkdown", "1.  a\n\n    ```{r b}\nc\n\nd\n    ```\n"],
  ["unclosed-fence", "rmarkdown", "```{r b}\nc\n", "```{r b}"],
];

test.each(CASES)("%s in %s: %j", (rule, flavor, text, ...marked) => {
  const findings = lint(text, { flavor, select: [rule] });
  expect(findings.map(({ start, end }) => text.slice(start, end))).toEqual(marked);
});

test.each([
  ["(a)[./b] (https://a.org)[c]\n", "[a](./b) [c](https://a.org)\n", ""],
  ["![a](b c.png) [d](./e f)\n", "![a](b%20c.png) [d](./e f)\n", "![a](b%20c.png) [d](./e%20f)\n"],
  ["[a](./b “c”) [d](e f.md)\n", "[a](./b “c”) [d](e%20f.md)\n", ""],
  ["#Kiln\n\n##Wax\n", "#Kiln\n\n## Wax\n", "# Kiln\n\n## Wax\n"],
  ["[https://a.org/b_c](https://a.org/b_c)\n", "<https://a.org/b_c>\n", ""],
  ["---\r\na:\r\nb:\r\n- c:\r\n  d: e\r\n---\r\n", "", "---\r\nb:\r\n- c:\r\n  d: e\r\n---\r\n"],
])("the fixes of %j", (text, safe, all) => {
  const findings = lint(text, { extendSelect: ["link-text-is-url", "empty-values"] });
  expect(applyFixes(text, findings)).toBe(safe || text);
  expect(applyFixes(text, findings, { unsafe: true })).toBe(all || safe);
});

test("no fix moves the columns of a grid table", () => {
  const text = "+----------+---+\n| a^[b][c] | d |\n+----------+---+\n";
  expect(lint(text, { flavor: "pandoc", select: ["footnote-swallowed-by-bracket"] }).map(({ fix }) => fix)).toEqual([
    undefined,
  ]);
});

test("the draft chapters of a book's summary have no destination", () => {
  expect(found({ "SUMMARY.md": "- [Glazes]()\n" })).toEqual([]);
});

test("a merge conflict is reported and left as it is, unless it is an example", () => {
  const conflict = "<<<<<<< a\n##B\n\n=======\n\nc\n>>>>>>> d\n";
  const findings = lint(conflict);
  expect(findings.map(({ code }) => code)).toEqual(["conflict-markers", "unspaced-heading"]);
  expect(applyFixes(conflict, findings, { unsafe: true })).toBe(conflict);
  expect(lint(`~~~\n${conflict}~~~\n`)).toEqual([]);
});
