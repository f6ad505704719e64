import { expect, test } from "vitest";
import { lint } from "../src";
import { readBibliography } from "../src/bibliography/bibliography";
import { found, workspaceOf } from "./workspace";

test("links are followed to files, folders, routes and anchors", () => {
  const good = "[a](b%20c.md#x) ![a](../i.png?raw=1) [a](..) [a](<b c.html#x>) [a](route) [a](/x.md) [a]({{u}}/a.md)";
  const bad = '[a](B%20c.md) [a](<b c.md#y>) ![a](i.png) <img src="j.png"> [r]';
  expect(found({ "d/a.md": `${good} ${bad}\n\n[r]: gone.md\n`, "d/b c.md": "# X\n", "i.png": "" })).toEqual(
    ["B%20c.md", "b c.md#y", "i.png", "j.png", "gone.md"].map((url) => `missing-link-target ${url}`),
  );
});

test("a Quarto book shares labels, headings and a bibliography", () => {
  const files = {
    "a.qmd": "@sec-b @sec-c @sec-i @k @no [a](#sec-b)\n\n{{< include _i.qmd >}}\n",
    "_i.qmd": "# I {#sec-i}\n",
    "b.qmd": "# B {#sec-b}\n",
    "c.qmd": "# C {#sec-c}\n",
    "r.bib": "@misc{k,}",
    "_quarto.yml": "bibliography: r.bib\nbook:\n  chapters: [a.qmd, {part: P, chapters: [b.qmd]}]\n",
  };
  expect(found(files)).toEqual(["undefined-crossref @sec-c", "missing-bibliography-key @no"]);
});

test("bookdown's chapters share definitions, anchors and chunks", () => {
  const index = "---\nreferences:\n- id: k\n---\n\n# Top one\n\n[b]\n\n[a]: https://a.org\n\n```{r p}\n1\n```\n";
  const files = { "a.Rmd": "[x][a] [x](#top-one) @k @no \\@ref(fig:p)\n\n[b]: https://a.org\n", "index.Rmd": index };
  expect(found(files)).toEqual(["missing-bibliography-key @no", "figure-crossref-captions \\@ref(fig:p)"]);
});

test.each([
  [
    "r.bib",
    '% @a{b,\n@string{s = "x"}\n@book{k:1, author = {M{\\"u}ller, A and B Lee}, title = "{P}ots", year = 2019}',
  ],
  [
    "r.json",
    '[{"author": [{"family": "Müller", "id": 7}, {"family": "Lee"}], "id": "k:1", "title": "Pots", "issued": {"date-parts": [[2019]]}}]',
  ],
  [
    "r.yaml",
    "---\nreferences:\n- id: 'k:1'\n  author: [{family: Müller}, {family: Lee}]\n  title: Pots\n  issued: 2019\n---\n",
  ],
  ["r.ris", "TY  - BOOK\r\nID  - k:1\r\nAU  - Müller, A\r\nAU  - Lee, B\r\nTI  - Pots\r\nPY  - 2019\r\nER  - \r\n"],
])("%s gives keys with their places and previews", (path, text) => {
  const { entries, problems } = readBibliography(path, text)!;
  expect(problems).toEqual([]);
  expect(entries.map(({ key, start, end, preview }) => [key, text.slice(start, end), preview()])).toEqual([
    ["k:1", "k:1", { author: "Müller and Lee", year: "2019", title: "Pots" }],
  ]);
});

test("faults of bibliographies are reported, and reading goes on", () => {
  const files = {
    "a.qmd": "---\nbibliography: [a.bib, b.json]\nreferences:\n- id: two\n---\n\n@one @two\n",
    "a.bib": "@book{one, title = {open\n@book{two, title = {b}}\n",
    "b.json": '[{"id": "one"}]',
  };
  expect(found(files)).toEqual([
    "bibliography-parse-error a.bib",
    "duplicate-bibliography-key b.json",
    "duplicate-inline-reference-id two",
  ]);
});

test("a bibliography is read once, until it is forgotten", () => {
  const reads: string[] = [];
  const files = { "r.bib": "@misc{a,}" };
  const workspace = workspaceOf(files, reads);
  const count = (path: string) => lint("---\nbibliography: r.bib\n---\n\n@b\n", { path, workspace }).length;
  expect([count("/p/a.qmd"), count("/p/b.qmd"), reads]).toEqual([1, 1, ["/p/r.bib"]]);
  files["r.bib"] = "@misc{b,}";
  workspace.forget("/p/r.bib");
  expect(count("/p/a.qmd")).toBe(0);
});

test("a large YAML bibliography gives the same entries as a small one", () => {
  const item = (i: number) => `  - title: T${i}\n    author:\n      - id: no\n    id: "k${i}"\n`;
  const text = `references:\n${Array.from({ length: 10_000 }, (_, i) => item(i)).join("")}`;
  const { entries } = readBibliography("r.yml", text)!;
  const { key, start, end, preview } = entries.at(-1)!;
  expect([entries.length, key, text.slice(start, end), preview().title]).toEqual([10_000, "k9999", "k9999", "T9999"]);
});
