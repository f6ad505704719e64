import { expect, test } from "vitest";
import { REASONS } from "../src/reasons";
import { reportOn } from "../src/report";
import { DEFAULTS } from "../src/state";

const keptIn = (text, settings = {}) =>
  reportOn({ ...DEFAULTS, text, ...settings }).kept.map(({ first, last, reason }) => `${first}-${last} ${reason}`);

const CASES = [
  ["1-7 conflict", "* a\n\n<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n"],
  ["3-7 ignored", "* a\n\n<!-- mdfix-ignore-start -->\n\n*  b\n\n<!-- mdfix-ignore-end -->\n\n_c_\n"],
  ["1-3 generated", "<!-- BEGIN_TF_DOCS -->\n*  a\n<!-- END_TF_DOCS -->\n"],
  ["1-1 tooDeep", `${">".repeat(120)} _a_\n`],
  ["1-4 data", "{{< chart >}}\na = 1\nb = 2\n{{< /chart >}}\n"],
  ["1-2 disputed", "a | b\nc | d\n", { flavor: "jekyll" }],
  ["3-3 foreign", "_a_\n\n/assign  me\n"],
  ["1-2 apart", "**Status:** open\n**Owner:** Ann\n"],
  ["1-3 surplus", "|a|\n|-|\n|b|c|\n"],
  ["1-3 frontMatter", "---\na:   1\n---\n"],
  ["1-1 html", "<div>  a</div>\n"],
  ["1-1 comment", "% a\n", { flavor: "myst" }],
  ["1-1 template", "{% include a.html %}\n"],
  ["1-1 container", "> [!TIP]\n> _a_\n"],
  ["2-2 attributes", "_a_\n{: .lead}\n", { flavor: "jekyll" }],
  ["1-1 script", "import   A from './a'\n", { flavor: "mdx" }],
  ["1-3 fence", "````{r}\n```\n````\n", { flavor: "pandoc" }],
  ["1-3 tex", "$$\nx  + y\n$$\n"],
  ["1-2 lines", "| a\n|   b\n", { flavor: "pandoc" }],
  ["5-6 slide", "---\nmarp: true\n---\n\none\ntwo\n", { style: { "front-matter": "format" } }],
];

test.each(CASES)("%s", (expected, text, settings) => {
  expect(keptIn(text, settings)).toEqual([expected]);
});

test("every reason has a case", () => {
  expect(CASES.map(([expected]) => expected.split(" ")[1]).sort()).toEqual(Object.keys(REASONS).sort());
});

test("text that is merely tidy already is not left alone", () => {
  expect(keptIn("# A\n\nOne two.\n\n- b\n\n| c   |\n| --- |\n| d   |\n")).toEqual([]);
  expect(keptIn("---\na: 1\n---\n", { flavor: "quarto" })).toEqual([]);
  expect(keptIn("# A\n\nDate: May\nPlace: here\n", { wrap: "preserve" })).toEqual([]);
  expect(keptIn("")).toEqual([]);
});

test("lines are counted in the result", () => {
  expect(keptIn("a\nb\nc\n\n\n\n/assign\n")).toEqual(["3-3 foreign"]);
});

test("a line that a repair mends, or that moves with its list, is not left alone", () => {
  expect(keptIn("#Title\n")).toEqual(["1-1 foreign"]);
  expect(keptIn("#Title\n", { repairs: ["headings"] })).toEqual([]);
  expect(keptIn("*   a\n\n    /assign\n")).toEqual([]);
});
