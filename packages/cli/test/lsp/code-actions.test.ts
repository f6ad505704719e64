import { expect, test } from "vitest";
import { editing } from "./editor";

test("each fix of a finding is an action, and fix all gives what lint --fix gives", async () => {
  const text = "# a\n\n### b\n\n#### c\n\nx[^1][^2]\n\n[^1]: d\n[^2]: e\n";
  const editor = await editing("a.md", text);
  const [fix, ...others] = await editor.actionsAt("a.md", "[^1]‸[^2]", ["quickfix"]);
  expect([fix.diagnostics[0].code, fix.isPreferred]).toEqual(["adjacent-footnote-refs", true]);
  expect(others.map(({ title }) => title)).toEqual(["Ignore adjacent-footnote-refs on this line"]);
  expect(editor.resultOf(fix.edit)).toEqual({ "a.md": text.replace("][", "] [") });

  const [all] = await editor.actionsAt("a.md", "# a", ["source.fixAll"]);
  const { stdout } = editor.project.run("lint --fix", { input: text });
  expect([editor.resultOf(all.edit), stdout]).toEqual([{ "a.md": stdout }, expect.stringContaining("\n### c")]);
});

test.each([
  ["a.qmd", "# A {#sec-kilns}\n\n@sec-k‸ilms\n", "@sec-kilns"],
  ["a.qmd", "---\nbibliography: r.bib\n---\n\n[@am‸es2021]\n", "[@ames2020]"],
  ["a.md", "[a](gl‸aze.md#firing)\n", "[a](glazes.md#firing)"],
  ["a.md", "[a](glazes.md#fi‸rng)\n", "[a](glazes.md#firing)"],
  ["a.md", "[kilns]: /\n\n[kilns] [a][ki‸lms]\n", "[kilns] [a][kilns]"],
])("the nearest name is an unsafe fix, which fix all leaves out: %s %j", async (name, marked, mended) => {
  const files = { "r.bib": "@book{ames2020, title={A}}", "glazes.md": "# Firing\n" };
  const editor = await editing(name, marked.replace("‸", ""), files);
  const [fix] = await editor.actionsAt(name, marked, ["quickfix"]);
  expect([fix.title, fix.isPreferred]).toEqual([expect.stringMatching(/ \(unsafe\)$/), false]);
  expect(editor.resultOf(fix.edit)[name].trimEnd().split("\n").at(-1)).toBe(mended);
  expect(await editor.actionsAt(name, marked, ["source.fixAll"])).toEqual([]);
});

test.each([
  ["a.md", "a\n\n[^‸1]\n", "a\n\n¶\n[^1]\n"],
  ["a.md", "> a\r\n>\r\n> [^‸1]\r\n", "> a\r\n>\r\n> ¶\r\n> [^1]\r\n"],
  ["a.md", "a\nb [^‸1]\n", "a ¶\nb [^1]\n"],
  ["a.md", "a  \nb [^‸1]\n", "a ¶  \nb [^1]\n"],
  ["a.md", "a\\\nb [^‸1]\n", "a¶\\\nb [^1]\n"],
  ["a.md", "1. a\n2. [^‸1]\n", "1. a ¶\n2. [^1]\n"],
  ["a.md", "- [ ] [^‸1]\n", "¶\n- [ ] [^1]\n"],
  ["a.md", "| a |\n| - |\n| [^‸1] |\n", "¶\n| a |\n| - |\n| [^1] |\n"],
  ["a.qmd", "a\n\n# b [^‸1]\n", "a\n\n¶\n# b [^1]\n"],
  ["a.mdx", "a [^‸1]\n", "¶\na [^1]\n"],
])("ignore on this line, in %s: %j", async (name, marked, expected) => {
  const text = marked.replace("‸", "");
  const editor = await editing(name, text);
  const [{ edit }] = await editor.actionsAt(name, marked, ["quickfix"]);
  const directive = "mdfix-ignore-next-line undefined-footnote-id";
  const result = editor.resultOf(edit)[name];
  expect(result).toBe(expected.replace("¶", name.endsWith("x") ? `{/* ${directive} */}` : `<!-- ${directive} -->`));
  await editor.type(name, text, result);
  await editor.showsCodes(name, []);
});

test("a finding in front matter cannot be ignored by a comment", async () => {
  const editor = await editing("a.md", "---\na: [\n---\n");
  const [{ range }] = await editor.showsCodes("a.md", ["yaml-parse-error"]);
  expect(await editor.ask("codeAction", "a.md", { range, context: { diagnostics: [] } })).toEqual([]);
});

async function refactorings(name, marked, ending = "\n") {
  const text = marked.replaceAll("\n", ending);
  const editor = await editing(name, text.replace("‸", ""), { "mdfix.toml": "line-width = 20" });
  const actions = await editor.actionsAt(name, text, ["refactor"]);
  return Object.fromEntries(actions.map(({ title, edit }) => [title, editor.resultOf(edit)[name]]));
}

const WIDE = "| a | b |\n|---|---|\n| one two three four | c |\n";
const WRAPPED =
  "| a            | b |\n| ------------ | - |\n| one two      | c |\n| three four   |   |\n|              |   |\n";

test.each([
  ["Convert to a loose list", "a.md", "> - a‸\n>   - b\n>   - c\n> - d\n", "> - a\n>\n>   - b\n>   - c\n>\n> - d\n"],
  ["Convert to a loose list", "a.md", "- a\n  - b\n  - c‸\n- d\n", "- a\n  - b\n\n  - c\n- d\n"],
  ["Convert to a compact list", "a.qmd", "‸1. a\n\n2. b\n\n\n3. c\n\nd\n", "1. a\n2. b\n3. c\n\nd\n"],
  [
    "Convert to a reference footnote",
    "a.qmd",
    "> a^[b‸\n> *c*][^1]\n\n[^1]: d",
    "> a[^2][^1]\n\n[^1]: d\n\n[^2]: b\n    *c*",
  ],
  ["Convert to an inline footnote", "a.qmd", "a[^‸n].\n\n[^n]: b\n    c\n\nd\n", "a^[b c].\n\nd\n"],
  ["Convert to an inline footnote", "a.qmd", "a[^‸n] b[^n]\n\n[^n]: c\n", "a^[c] b[^n]\n\n[^n]: c\n"],
  [
    "Convert to a reference link",
    "a.md",
    '> [The ‸kiln](<a b> "T") [kiln]\n',
    '> [The kiln][the-kiln] [kiln]\n\n[the-kiln]: <a b> "T"\n',
  ],
  ["Convert to a reference link", "a.md", "# ![‸a](/u)\n\n[old]: /u\n", "# ![a][old]\n\n[old]: /u\n"],
  ["Convert to an inline link", "a.md", "[a‸][b]\n\n[b]: </u(1> 'T'\n", "[a](</u(1> 'T')\n"],
  ["Convert to an inline link", "a.md", "[a‸] [b]\n\n[b]: /v\n[a]: /u\n\nc\n", "[a](/u) [b]\n\n[b]: /v\n\nc\n"],
  ["Convert to an inline link", "a.md", "[a‸][] [a]\n\n[a]: /u\n", "[a](/u) [a]\n\n[a]: /u\n"],
  [
    "Repair this table",
    "a.md",
    "| a | b | |---|---| | 1 | 2‸ |\n\n| c | |---| | 3 |\n",
    "| a   | b   |\n| --- | --- |\n| 1   | 2   |\n\n| c | |---| | 3 |\n",
  ],
  [
    "Convert this HTML table to Markdown",
    "a.md",
    "<table><tr><th>x</table>\n\n<table>\n<tr><th>a\n\n<tr><td>‸b\n</table>\n",
    "<table><tr><th>x</table>\n\n| a   |\n| --- |\n| b   |\n",
  ],
  [
    "Convert this HTML table to Markdown",
    "a.qmd",
    "<table>\n  <tr>\n    <th>a</th>\n  </tr>\n  <tr>\n    <td>‸b</td>\n  </tr>\n</table>\n",
    "| a   |\n| --- |\n| b   |\n",
  ],
  ["Convert to a numbered list", "a.md", "> - a‸\n>   b\n>   - c\n> - d\n", "> 1. a\n>    b\n>    - c\n> 2. d\n"],
  ["Convert to a numbered list", "a.md", "- [x] a‸\n- [ ] b\n", "1. a\n2. b\n"],
  ["Convert to a bullet list", "a.qmd", "9.  a‸\n\n    b\n10. c\n", "-   a\n\n    b\n- c\n"],
  ["Convert to a bullet list", "a.md", "* [x] a‸\n* [ ] b\n", "* a\n* b\n"],
  ["Convert to a task list", "a.md", "1. a‸\n2. [x] b\n", "- [ ] a\n- [x] b\n"],
  ["Convert to an explicit heading link", "a.qmd", "# A *b* {#c}\n\n[a‸ *B*]\n", "# A *b* {#c}\n\n[a *B*](#c)\n"],
  ["Convert to an explicit heading link", "a.md", "# A b\n\n[x‸][A b]\n", "# A b\n\n[x](#a-b)\n"],
  ["Wrap this table", "a.md", `‸${WIDE}\n${WIDE}`, `${WRAPPED}\n${WIDE}`],
])("%s in %s: %j", async (title, name, before, after) => {
  expect((await refactorings(name, before))[title]).toBe(after);
  expect((await refactorings(name, before, "\r\n"))[title]).toBe(after.replaceAll("\n", "\r\n"));
});

test("a wrapped table can be unwrapped", async () => {
  const wide = "| first header | b |\n|---|---|\n| one two three four | c |\n| five | d |\n";
  const wrapped = (await refactorings("a.md", `‸${wide}`))["Wrap this table"];
  expect((await refactorings("a.md", `‸${wrapped}`))["Unwrap this table"]).toBe(
    "| first header       | b   |\n| ------------------ | --- |\n| one two three four | c   |\n| five               | d   |\n",
  );
});

test.each([
  ["an item's paragraphs would run together", "- a‸\n\n  b\n\n- c\n", "Convert to a compact list"],
  ["two lists would become one", "- a‸\n\n1. b\n", "Convert to a numbered list"],
  ["an item starts with no text", "- a‸\n- > b\n", "Convert to a task list"],
])("a list stays where %s", async (_, text, title) => {
  const titles = Object.keys(await refactorings("a.md", text));
  expect([titles.length > 0, titles.includes(title)]).toEqual([true, false]);
});

test.each([
  ["a note has two paragraphs", "a.qmd", "a[^‸n]\n\n[^n]: b\n\n    c\n"],
  ["a note's bracket would end it early", "a.qmd", "a[^‸n]\n\n[^n]: b] c\n"],
  ["the flavor has no inline notes", "a.md", "a[^‸n]\n\n[^n]: b\n"],
  ["a pipe in the URL would split the cell", "a.md", "| a |\n|-|\n| [‸b] |\n\n[b]: /c|d\n"],
  ["the definition would land in an unclosed fence", "a.md", "[‸a](/b)\n\n```\n"],
  ["the table is sound and narrow", "a.md", "| ‸a |\n|---|\n| b |\n"],
  ["the table is code", "a.md", "```\n<table><tr><td>‸a | b</table>\n```\n"],
])("nothing is offered where %s", async (_, name, text) => {
  expect(await refactorings(name, text)).toEqual({});
});
