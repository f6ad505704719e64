import { convert } from "pandoc-wasm";
import { expect, test } from "vitest";
import { displayWidth } from "@mdfix/core";
import { formatTables, unwrapTable, wrapTable, wrapTableBatch } from "../src";

const lines = (...texts) => `${texts.join("\n")}\n`;
const PANDOC = { flavor: "pandoc" };
const LONG = "some words that make the table too wide";

function run(work, text, options) {
  const warnings = [];
  return { output: work(text, { ...options, onWarning: ({ code }) => warnings.push(code) }), warnings };
}
const toGrid = (text, width, options = PANDOC) => run(wrapTable, text, { ...options, to: "grid", width });

/** What Pandoc shows, apart from the widths of the columns. */
async function render(text) {
  const { stdout } = await convert({ from: "markdown", to: "html", wrap: "none" }, text, {});
  return stdout.replace(/<colgroup>[^]*?<\/colgroup>\n| style="width:\s*\d+%;?"/g, "");
}

const PIPE = lines(
  "| Crop     |                    Note |",
  "| :------- | ----------------------: |",
  "| **Leek** | sow *in the cold frame* |",
  "| Kale     |                         |",
);
const GRID = lines(
  "+----------+-------------+",
  "| Crop     | Note        |",
  "+:=========+============:+",
  "| **Leek** | sow *in the |",
  "|          | cold frame* |",
  "+----------+-------------+",
  "| Kale     |             |",
  "+----------+-------------+",
);

test("wraps a wide table into a grid, and back", () => {
  expect(toGrid(PIPE, 26)).toEqual({ output: GRID, warnings: [] });
  expect(run(unwrapTable, GRID, PANDOC)).toEqual({ output: PIPE, warnings: [] });
});

test("leaves a table that fits, and a grid", () => {
  expect(toGrid(PIPE, 38).output).toBe(PIPE);
  expect(toGrid(GRID, 10).output).toBe(GRID);
  expect(formatTables(GRID, PANDOC)).toBe(GRID);
});

test("writes a grid in a flavor that has none, with a warning, and reads it back", () => {
  expect(toGrid(PIPE, 26, {})).toEqual({ output: GRID, warnings: ["grid-needs-pandoc"] });
  expect(unwrapTable(GRID)).toBe(PIPE);
});

test("sets the grid off from text above it only at the widths that need one", () => {
  expect(wrapTableBatch(`text\n${PIPE}`, [26, 80], { to: "grid" })).toEqual([`text\n\n${GRID}`, `text\n${PIPE}`]);
});

test("writes GitHub's escaped pipe in code as Pandoc needs it", () => {
  const table = formatTables(lines("|a|", "|-|", `|\`x\\|y\` \\| ${LONG}|`));
  const { output } = toGrid(table, 20, {});
  expect(output).toContain("| `x|y` \\| some");
  expect(unwrapTable(output)).toBe(table);
});

const CELLS = [
  "a - b + c * d # e > f 1. g 2) h (a) i : j ~ k === l --- m ::: n",
  "- dash",
  "-",
  "+ 5",
  "* star",
  "1. first",
  "(a) letter",
  "iv) numeral",
  "# of items",
  "> 5",
  "% done",
  ": colon",
  "[label]: target",
  "e.g. this, see p. 5 or Dr. No",
  "`a | b` and $x | y$ and a \\| b",
  "[a link](https://example.com) and ^[an inline note] [@cite, p. 3]",
  "one<br>two and <kbd>Ctrl C</kbd>",
  "漢字 かな and 👍 é",
];

test.each(CELLS)("keeps the cell %s what it is to Pandoc", async (cell) => {
  const table = lines(`| ${cell} | b |`, "|:-:|-|", `| ${cell} | ${LONG} |`, "| | x |");
  for (const width of [1, 40]) {
    const { output } = toGrid(table, width);
    expect(output).toMatch(/^\+-/);
    expect(new Set(output.trimEnd().split("\n").map(displayWidth)).size).toBe(1);
    expect(await render(output)).toBe(await render(table));
    expect(unwrapTable(output, { ...PANDOC, style: "compact" })).toContain(`| ${cell} | ${LONG} |\n| | x |\n`);
  }
});

test.each([
  ["an empty header", lines("| | |", "|-:|-|", `|a|${LONG}|`)],
  ["no body", lines(`|a|${LONG}|`, "|-:|-|")],
  ["a dash for a value", lines("|a|b|", "|-|-|", `|---|${LONG}|`)],
  ["a caption", lines("|a|", "|-|", `|${LONG}|`, "", ": The caption")],
  ["a quote around it", lines("> |a|", "> |-|", `> |${LONG}|`)],
  ["a list around it", lines("- item", "", "  |a|", "  |-|", `  |${LONG}|`)],
  ["a div around it", lines("::: wide", "|a|", "|-|", `|${LONG}|`, ":::")],
])("keeps a table with %s what it is to Pandoc", async (_, table) => {
  const { output, warnings } = toGrid(table, 24);
  expect(warnings).toEqual([]);
  expect(Math.max(...output.split("\n").map(displayWidth))).toBe(24);
  expect(await render(output)).toBe(await render(table));
  const unwrapped = unwrapTable(output, PANDOC);
  expect(unwrapped).not.toContain("+");
  expect(await render(unwrapped)).toBe(await render(table));
});

test("keeps an image from becoming a figure", async () => {
  const table = formatTables(lines("|a|b|", "|-|-|", `|![alt](a.png)|${LONG}|`));
  const { output } = toGrid(table, 40);
  expect(await render(output)).not.toContain("<figure");
  expect(unwrapTable(output, PANDOC)).toBe(table);
});

test("goes past the width rather than break a word", () => {
  expect(toGrid(lines("|a|", "|-|", "|unbreakable word|"), 10)).toEqual({
    output: lines(
      "+-------------+",
      "| a           |",
      "+=============+",
      "| unbreakable |",
      "| word        |",
      "+-------------+",
    ),
    warnings: ["table-too-wide"],
  });
});

test("leaves a table with a cell that would become a block", () => {
  const table = lines("|a|", "|-|", `|<div>${LONG}</div>|`);
  expect(toGrid(table, 20)).toEqual({ output: table, warnings: ["table-not-wrapped"] });
});

test.each([
  ["a list", lines("+-----+", "| - a |", "| - b |", "+-----+")],
  ["two paragraphs", lines("+---+", "| a |", "|   |", "| b |", "+---+")],
  ["a hard break", lines("+----+", "| a\\ |", "| b  |", "+----+")],
  ["a span", lines("+---+---+", "| a     |", "+---+---+", "| b | c |", "+---+---+")],
  ["two header rows", lines("+---+", "| a |", "+---+", "| b |", "+===+", "| c |", "+---+")],
])("does not unwrap a grid with %s", (_, grid) => {
  expect(run(unwrapTable, grid, PANDOC)).toEqual({ output: grid, warnings: ["table-not-unwrapped"] });
});

test("escapes a pipe that stood bare in a grid", () => {
  expect(unwrapTable(lines("+-----------+", "| a|b `c|d` |", "+-----------+"), { ...PANDOC, style: "compact" })).toBe(
    lines("| |", "| --- |", "| a\\|b `c|d` |"),
  );
});
