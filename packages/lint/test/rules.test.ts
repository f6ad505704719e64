import { findBrokenTables } from "@mdfix/tables";
import { expect, test } from "vitest";
import { applyFixes, lint } from "../src";
import { RULES } from "../src/rules";
import { found, workspaceOf } from "./workspace";

test.each(RULES)("$name reports its own example, unless it is off", ({ name, example, optIn }) => {
  const workspace = workspaceOf(example.files ?? {});
  const options = { flavor: example.flavor, extensions: { emoji: true }, path: "/p/a.md", workspace, findBrokenTables };
  const rulesOf = (more = {}) => new Set(lint(example.text, { ...options, ...more }).map(({ rule }) => rule));
  expect(rulesOf({ rules: { [name]: true } })).toContain(name);
  expect(rulesOf().has(name)).toBe(!optIn);
  expect(rulesOf({ rules: { [name]: false } })).not.toContain(name);
});

test.each([
  ["a.md", "- [ ] a[0], m[i][j], [1], [sic], #[test], [a-z][0-9], [^a-z], `[a][b]`, $[a][b]$\n- [Draft] x\n"],
  ["a.md", "> [!NOTE]\n> AT&T, R&D, &amp; a@b.org at 10:30:45 [he said], <https://a.org/?a&copy>, ?a&copy=1\n"],
  [
    "a.md",
    "## Salt firing [Experimental]\n\nNames are of [A-Za-z0-9_], and it [was] fired at a [Yn] prompt by the [Enter] key.\n",
  ],
  [
    "a.md",
    'Run "kiln fire [heat]" with the [slow] or [fast] flags, which mends it [Bug #12]. Ask [FUNÇÃO] or [int64] too.\n',
  ],
  ["a.md", "- [1a2b](https://a.org) [Docs] Mend the list\n\nA [][Pot](#pot) holds many.\n\n# Pot&#xA;\n"],
  ["a.md", "# Step 4 — [Salt only] Stoke it\n\n[Beta] Fires the kiln.\n\n- **[breaking change]** Drops the wheel.\n"],
  ["a.qmd", "# Use `--hot` -- or `...`\n\n[a](#use---hot-or-...)\n"],
  ["a.md", "Type kiln help [path to command] first.\n\n[Attention]\n\n- Clay: [release-1.2] Bump it\n"],
  ["a.md", "Go to [count] pots, [count] up, [count] down, [count] left or [count] right.\n"],
  ["a.md", "- **kiln:** [heat][timer] mend both\n- Bump it [backport to 1.7] (#12)\n\n> ##[error]No kiln found\n"],
  ["a.md", '- Kiln [mends the timer] ([Ann](https://a.org))\n- ["a key"][100]\n'],
  ["a.md", "Der Brand ist am\n15. und dauert lange.\n"],
  ["a.Rmd", "\\@ref(wax)\n\n1.  Fire it:\n\n    ```{r}\na\n\nb\n    ```\n\n# Wax {#wax}\n\n```{r}\nc\n```\n"],
  ["a.md", "[//]: # (one)\n[//]: # (two)\n"],
  [
    "a.md",
    '# A & `b`!\n# A & `b`!\n# Ünï\n<a name="n"></a>\n\n[a](#a--b) [a](#a--b-1) [a](#%C3%BCn%C3%AF) [a](#n) [a](#)\n',
  ],
  ["a.md", "|a|b|\n|-|-|\n|1|\n|1|2||\n"],
  ["a.qmd", "# 1. A.b -- c\n\n[x]{#s} [a](#a.b-c) [a](#s) [1. A.b -- c] [see @k, p. 3]\n"],
  [
    "a.qmd",
    "# A\n\n::: callout-note\n### Title\n:::\n\n$$x$$ {#eq-x}\n\n@eq-x @Fig-p @fig-p-2\n\n```{r}\n#| label: fig-p\n```\n",
  ],
  [
    "a.Rmd",
    "\\@ref(fig:p) \\@ref(eq:e)\n\n$$x (\\#eq:e)$$\n\n(ref:c) Text.\n\n```{r p, fig.cap='(ref:c)'}\n#| a = 1\n```\n",
  ],
])("%s is quiet on %j", (name, text) => {
  expect(found({ [name]: text }, { extensions: { emoji: true } })).toEqual([]);
});

test.each([
  ["a.md", "> See [a\n> b][no] here.\n", ["undefined-reference-label [a\n> b][no]"]],
  [
    "a.md",
    "See [the guide] and [x][].\n",
    ["undefined-reference-label [the guide]", "undefined-reference-label [x][]"],
  ],
  [
    "a.md",
    '## Using [Kiln]\n\nRead "[Firing]" first.\n',
    ["undefined-reference-label [Kiln]", "undefined-reference-label [Firing]"],
  ],
  ["a.md", "It mends [Bug #1] and [Bug #2].\n\n[Bug #1]: https://a.org\n", ["undefined-reference-label [Bug #2]"]],
  ["a.md", "1. Dry it\n\nthen wait\n2. fire it\n", ["swallowed-list-marker 2."]],
  ["a.md", "Ask [potters] or [smiths].\n\n[smiths]: https://a.org\n", ["undefined-reference-label [potters]"]],
  [
    "a.md",
    "Mira [los hornos] (hornos.html) y ![horno]\n",
    ["undefined-reference-label [los hornos]", "undefined-reference-label ![horno]"],
  ],
  ["a.md", "Set the [`slow` style] flag.\n", ["undefined-reference-label [`slow` style]"]],
  ["a.md", "[shop]:\n", ["undefined-reference-label [shop]"]],
  ["a.md", "See [this] (https://a.org).\n", ["undefined-reference-label [this]"]],
  ["a.md", "\ufeff# A\r\n\r\n[a](#A) [a](#a-1)\r\n", ["undefined-anchor #A", "undefined-anchor #a-1"]],
  ["a.md", "&hellp and &Gamble\n", ["html-entities &hellp"]],
  ["a.md", "|a|\n|-|\n|`1|2`|\n", ["table-column-count 2`"]],
  ["a.qmd", "Text\n\n```r\ncode\n", ["unclosed-fence ```r"]],
  ["a.qmd", "::: a\nx\n:::\n:::\n", ["stray-fenced-div-markers :::"]],
  ["a.qmd", "```{r a}\n#| echo:true\n```\n", ["yaml-structure-error echo:true"]],
  ["a.Rmd", '```{r, label="a b"}\n1\n```\n', ["chunk-label-spaces a b"]],
  ["a.Rmd", "# P\n\n\\@ref(p) \\@ref(fig:p)\n", ["undefined-crossref \\@ref(fig:p)"]],
])("in %s, %j gives %j", (name, text, expected) => {
  expect(found({ [name]: text })).toEqual(expected);
});

test("a misspelt name gets the nearest one", () => {
  expect(
    lint("# Glazes\n\n[a](#glases) [b][chrat] [chart]\n\n[chart]: https://a.org\n").map(({ help }) => help),
  ).toEqual(["did you mean '#glazes'?", "did you mean '[chart]'?"]);
});

test.each([
  ["# A\n#### B\n###### C\n### D\n## E\n### F\n", "# A\n## B\n### C\n## D\n## E\n### F\n"],
  ["> a[^1][^2][^1]\n\n[^1]: x\n[^2]: y\n", "> a[^1] [^2] [^1]\n\n[^1]: x\n[^2]: y\n"],
])("fixing %j leaves nothing to report", (text, fixed) => {
  expect(applyFixes(text, lint(text))).toBe(fixed);
  expect(lint(fixed)).toEqual([]);
});

test("ignored text is not reported, and still counts", () => {
  const text =
    "[a]\n\n<!-- mdfix-ignore-lint-start -->\n\n[a]: #b\n[c]: #d\n\n<!-- mdfix-ignore-lint-end -->\n\n[e]: #f\n";
  expect(found({ "a.md": text })).toEqual(["unused-definition-label [e]"]);
});

test("MkDocs is quiet on what its plugins and hooks resolve", () => {
  const text =
    '## A\n\n=== "My tab"\n\n    x\n\n[t](#a-my-tab) [c][pkg.name] [the text]\n[r] <!-- m [s] -->\n\n[r]: #a.b\n[s]: #a\n';
  expect(found({ "a.md": text }, { flavor: "mkdocs" })).toEqual([]);
});

test("YAML that nests past what can be read is reported as such", () => {
  const text = `---\na: ${"[".repeat(20_000)}${"]".repeat(20_000)}\n---\n`;
  expect(lint(text).map(({ message }) => message)).toEqual(["YAML parse error: Collections nest too deeply"]);
});

test.each([
  ["> Clay remembers.\n> - Ann Potter\n", []],
  ["> Bring:\n> - Clay\n", ["swallowed-list-marker -"]],
  ["* a\n    * > b\n* c\n", []],
  ["- a\n>b\n- c\n>d\n", []],
  ["> a\n- b\n- c\n", ["swallowed-list-marker -"]],
  ['=== "a"\n    1. b\n\n        === "c"\n            ```\n            d\n            ```\n    2. e\n    3. f\n', []],
])("in MkDocs, the markers in %j give %j", (text, expected) => {
  expect(found({ "a.md": text }, { flavor: "mkdocs" })).toEqual(expected);
});

test.each([
  ["title: Ash glazes\ndate: 2020-01-02", []],
  ["title: Ash\ntitle: Salt", ["yaml-parse-error"]],
  ["title: Ash: a glaze", ["yaml-parse-error"]],
  ["Ash glazes", ["yaml-structure-error"]],
])("the front matter %j gives %j", (yaml, codes) => {
  expect(found({ "a.qmd": `---\n${yaml}\n---\n` }).map((it) => it.split(" ")[0])).toEqual(codes);
});
