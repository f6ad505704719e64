import { expect, test } from "vitest";
import { editing } from "./editor";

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
