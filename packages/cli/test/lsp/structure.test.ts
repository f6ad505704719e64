import { expect, test } from "vitest";
import { applyEdits, editing } from "./editor";

const REPORT = `---
title: Report
---

# One

### Deep

| a |
|---|
| 1 |

: Prices {#tbl-prices}

::: {.callout-note}
# Aside

text
:::

![A *kiln*](kiln.png)

##

\`\`\`{r}
#| fig-cap: "Heat"
\`\`\`

# Two
`;

test("the outline nests headings, tables and figures", async () => {
  const editor = await editing("a.qmd", REPORT);
  const tree = (symbols) =>
    symbols.flatMap(({ name, range, children }) => [
      `${name} ${range.start.line + 1}-${range.end.line + 1}`,
      ...tree(children).map((line) => `  ${line}`),
    ]);
  expect(tree(await editor.ask("documentSymbol", "a.qmd"))).toEqual([
    "Front matter 1-3",
    "One 5-27",
    "  Deep 7-21",
    "    Table: Prices 9-13",
    "    Aside 16-18",
    "    Figure: A kiln 21-21",
    "  ## 23-27",
    "    Figure: Heat 25-27",
    "Two 29-29",
  ]);
});

test.each([
  ["a.qmd", REPORT, ["1-3", "5-27", "7-21", "15-19", "16-18", "23-27", "25-27"]],
  ["a.md", ":::: tabs\n::: tip\na\n:::\n::::\n\n:::\n\n::: open\n", ["1-5", "2-4"]],
  ["docs/a.md", "!!! note\n\n    a\n\n```\n# b\n```\n", ["1-3", "5-7"]],
  ["a.md", "<details>\n<summary>a<br></summary>\n\nb\n\n</details>\n\n<!--\n<p>\n-->\n\n</p>\n", ["1-6", "8-10"]],
  ["a.qmd", "<div>\n\na\n\n</div>\n", ["1-5"]],
])("folding %#", async (name, text, expected) => {
  const editor = await editing(name, text, { "mkdocs.yml": "" });
  const ranges = await editor.ask("foldingRange", name);
  expect(ranges.map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`)).toEqual(expected);
});

test("workspace symbols come from buffers and from the files that the command would find", async () => {
  const files = { "docs/b.qmd": REPORT, "node_modules/c.md": "# Prices", "d.md": "# Pay rises, once" };
  const editor = await editing("a.md", "# Old prices\n", files);
  const find = async (query) =>
    (await editor.request("workspace/symbol", { query })).map(
      ({ name, location }) => `${editor.nameOf(location.uri)} ${name}`,
    );
  await editor.type("a.md", "Old", "New");
  expect(await find("price")).toEqual([
    "a.md New prices",
    "docs/b.qmd Table: Prices",
    "docs/b.qmd tbl-prices",
    "d.md Pay rises, once",
  ]);
  editor.project.write({ "d.md": "# Wages" });
  expect(await find("wages")).toEqual(["d.md Wages"]);
});

test.each([
  ["- a\n‸", "- a\n  "],
  ["10. a\r\n‸b\r\n", "10. a\r\n    b\r\n"],
  ["- a\n  - b\n    c\n  ‸\n- d", "- a\n  - b\n    c\n    \n- d"],
  ["> 1. a\n> ‸", "> 1. a\n>    "],
  ["> 1. a\n‸", "> 1. a\n"],
  ["- a\n- ‸", "- a\n- "],
  ["- a\n\n‸", "- a\n\n"],
  ["- ```\n    a\n    ‸", "- ```\n    a\n    "],
  [" a\n‸", " a\n"],
])("a new line in %j is indented to %j", async (marked, expected) => {
  const text = marked.replace("‸", "");
  const editor = await editing("a.md", text);
  const edits = await editor.at("onTypeFormatting", "a.md", marked, { ch: "\n", options: {} });
  expect(applyEdits(text, edits)).toBe(expected);
});

test("semantic tokens mark the syntax beyond GitHub's, line by line", async () => {
  const text = "# A {#a}\n\n::: b\n😀 @c @fig-d[^e] {{< f >}} `@g`\n\n> $h\n> i$\n:::\n\n[^e]: j\n";
  const editor = await editing(
    "a.qmd",
    text,
    { "b.md": text },
    { capabilities: { textDocument: { semanticTokens: {} } } },
  );
  const { tokenTypes } = editor.initialized.capabilities.semanticTokensProvider.legend;
  const { data } = await editor.ask("semanticTokens/full", "a.qmd");
  const tokens = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    const [down, right, length, type] = data.slice(at);
    [line, column] = [line + down, down > 0 ? right : column + right];
    tokens.push(`${tokenTypes[type]} ${text.split("\n")[line].slice(column, column + length)}`);
  }
  expect(tokens).toEqual([
    "attribute {#a}",
    "div ::: b",
    "citation @c",
    "crossref @fig-d",
    "footnote [^e]",
    "shortcode {{< f >}}",
    "math $h",
    "math i$",
    "div :::",
    "footnote [^e]",
  ]);
  await editor.open("b.md");
  expect(await editor.ask("semanticTokens/full", "b.md")).toEqual({ data: [] });
});
