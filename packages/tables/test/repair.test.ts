import { parse } from "@mdfix/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findBrokenTables, repairTables } from "../src";

function repair(text, options = {}) {
  const warnings = [];
  const output = repairTables(text, { style: "compact", ...options, onWarning: (warning) => warnings.push(warning) });
  return { output, warnings };
}

const AB = "| a | b |\n| --- | --- |\n";
const ABC = "| a | b | c |\n| --- | --- | --- |\n";

describe("mends", () => {
  test.each([
    ["rows on one line", "|a|b| |-|-| |1|2| |3|4|\n", `${AB}| 1 | 2 |\n| 3 | 4 |\n`],
    ["rows with no space between", "|a|b||-|-||1|2|\n", `${AB}| 1 | 2 |\n`],
    ["a header alone", "|a|b| |-|-|\n", AB],
    ["empty cells", "|a|b|c| |-|-|-| | |2| | | | |6|\n", `${ABC}| | 2 | |\n| | | 6 |\n`],
    ["an empty header", "| | | |-|-| |1|2|\n", "| | |\n| --- | --- |\n| 1 | 2 |\n"],
    ["cells that are dashes", "|a|b| |-|-| |-|-| |1|-|\n", `${AB}| - | - |\n| 1 | - |\n`],
    ["alignments", "|a|b| |:-:|--:| |1|2|\n", "| a | b |\n| :-: | --: |\n| 1 | 2 |\n"],
    ["a wrapped header", "| a | b\nb |\n|-|-|\n|1|2|\n", "| a | b b |\n| --- | --- |\n| 1 | 2 |\n"],
    ["a wrapped body", `${AB}| 1 | one\ntwo | | 3\n| 4 |\n`, `${AB}| 1 | one two |\n| 3 | 4 |\n`],
    ["a wrap at an empty cell", `${ABC}| 1 |\n| 3 | | 4 | 5 | 6 |\n`, `${ABC}| 1 | | 3 |\n| 4 | 5 | 6 |\n`],
    ["one wrapped row among short ones", `${AB}| x |\n| 1 | one\ntwo |\n`, `${AB}| x | |\n| 1 | one two |\n`],
    ["an escaped dash", "| a | b | | --- |\n\\--- | | 1 | 2 |\n", `${AB}| 1 | 2 |\n`],
    ["an escaped delimiter pipe", "| a | b |\n\\| --- | --- | | 1 | 2 |\n", `${AB}| 1 | 2 |\n`],
    ["a backslash after the delimiter", "| a | b | |---|---|\\\n| 1 | 2 |\n", `${AB}| 1 | 2 |\n`],
    ["a wrap inside the dashes", "| a | b | |---|--\n--| | 1 | 2 |\n", `${AB}| 1 | 2 |\n`],
    ["a line read as a list", "| a | b | |-|-| | 1 |\n- | | 3 |\n4 |\n\nEnd\n", `${AB}| 1 | - |\n| 3 | 4 |\n\nEnd\n`],
    ["a line read as a quote", "| a | b | |-|-| | 1 |\n> 2 |\n", `${AB}| 1 | > 2 |\n`],
    ["a line read as a heading", "| a | b | |-|-| | 1 |\n# of |\n", `${AB}| 1 | # of |\n`],
    ["a line read as an underline", "| a | b | | --- |\n-----\n| | 1 | 2 |\n", `${AB}| 1 | 2 |\n`],
    ["a joined short row", "|a|b| |-|-| |x| |1|2|\n", `${AB}| x | |\n| 1 | 2 |\n`],
    ["joined code with pipes", "|a|b| |-|-| |1|`x || y`| |3|4|\n", `${AB}| 1 | \`x \\|\\| y\` |\n| 3 | 4 |\n`],
    ["joined lone backticks", "|a|b| |-|-| |`|2| |`|4|\n", `${AB}| \` | 2 |\n| \` | 4 |\n`],
    ["a short delimiter", "|a|b|c|\n|-|-|\n|1|2|3|\n", `${ABC}| 1 | 2 | 3 |\n`],
    ["a long delimiter", "|a|b|\n|-|-|-|\n|1|2|\n", `${AB}| 1 | 2 |\n`],
    ["a short header", "|a|b|\n|-|-|-|\n|1|2|3|\n", "| a | b | |\n| --- | --- | --- |\n| 1 | 2 | 3 |\n"],
    ["a short delimiter without outer pipes", "a | b | c\n--|--\n1 | 2 | 3\n", `${ABC}| 1 | 2 | 3 |\n`],
    ["a joined short delimiter", "|a|b|c| |-|-| |1|2|3|\n", `${ABC}| 1 | 2 | 3 |\n`],
    ["a pipe in code", `${AB}| 1 | \`x | y\` |\n`, `${AB}| 1 | \`x \\| y\` |\n`],
    ["pipes in the code of a short row", `${ABC}| \`x || y\` | 2 |\n`, `${ABC}| \`x \\|\\| y\` | 2 | |\n`],
    ["a pipe in a link", `${AB}| 1 | [x|y](u) |\n`, `${AB}| 1 | [x\\|y](u) |\n`],
    ["a pipe in the header's code", "|`a|b`|c|\n|-|-|\n", "| `a\\|b` | c |\n| --- | --- |\n"],
    ["surplus cells", `${AB}|1|2|3|\n|4|5|\n`, "| a | b | |\n| --- | --- | --- |\n| 1 | 2 | 3 |\n| 4 | 5 | |\n"],
    ["empty surplus cells", `${AB}|1|2| |\n`, `${AB}| 1 | 2 |\n`],
    ["prose around it", "Above:\n|a|b| |-|-| |1|2|\nBelow.\n", `Above:\n\n${AB}| 1 | 2 |\n\nBelow.\n`],
    ["prose on its line", "Sizes: |a|b| |-|-| |1|2|\n", `Sizes:\n\n${AB}| 1 | 2 |\n`],
    ["two with a heading between", "|a|b| |-|-|\n# T\n|a|b| |-|-|\n", `${AB}# T\n${AB}`],
    ["in a quote", "> |a|b| |-|-|\n|1|2|\n", "> | a | b |\n> | --- | --- |\n> | 1 | 2 |\n"],
    ["in a list", "- x\n  |a|b| |-|-|\n- y\n", "- x\n  | a | b |\n  | --- | --- |\n- y\n"],
    ["in a site's container", "::: tip\n|a|b| |-|-|\n:::\n", `::: tip\n${AB}:::\n`],
    ["a no-break space", "|a|b| |-|-| |\u00a0|2|\n", `${AB}| \u00a0 | 2 |\n`],
  ])("%s", (_, input, output) => {
    expect(repair(input)).toEqual({ output, warnings: [] });
    expect(repair(output)).toEqual({ output, warnings: [] });
    expect(repair(`\ufeff${input.replaceAll("\n", "\r\n")}`).output).toBe(`\ufeff${output.replaceAll("\n", "\r\n")}`);
  });
});

describe.each(["pandoc", "mkdocs"])("in the flavor %s, mends", (flavor) => {
  test.each([
    "| a | b | |-|-| | 1 | 2 | | 3 | 4 |\n",
    "| a | b | |-|-| | 1 |\n2 | | 3 | 4 |\n",
    `${AB}| 1 | 2\n| | 3 | 4 |\n`,
    "| a | b |\n|-|\n| 1 | 2 |\n| 3 | 4 |\n",
  ])("%j", (input) => expect(repair(input, { flavor }).output).toBe(`${AB}| 1 | 2 |\n| 3 | 4 |\n`));
});

describe("leaves alone", () => {
  test.each([
    ["a sound table", "|a|b|\n|-|-|\n|1|\n|`|`|\n"],
    ["rows without outer pipes", "|a|b|\n|-|-|\n1|2\n|3|4\n|5|6|\ntext\n"],
    ["prose with pipes", "Use a | b, or a || b.\n| is a pipe - really |\n"],
    ["prose about tables", "Write `|a|b| |-|-| |1|2|` or |a|b| |-|-|\n"],
    ["code", "```\n|a|b| |-|-| |1|2|\n```\n\n    |a|b| |-|-| |1|2|\n"],
    ["front matter", "---\nx: |a|b| |-|-| |1|2|\n---\n"],
    ["an ignored region", "<!-- mdfix-ignore-start -->\n\n|a|b| |-|-|\n\n<!-- mdfix-ignore-end -->\n"],
    ["a list below a table", `${AB}| 1 | 2 |\n- x | y |\n`],
  ])("%s", (_, input) => expect(repair(input)).toEqual({ output: input, warnings: [] }));

  test("a pipe in code where the renderer does not split it", () => {
    const input = `${AB}| 1 | \`x | y\` |\n`;
    expect(repair(input, { flavor: "mkdocs" })).toEqual({ output: input, warnings: [] });
  });
});

describe("says why it does not guess at", () => {
  test.each([
    ["an empty cell that may belong to either row", "|a|b|c| |-|-|-| |1|2| | |5|6|\n", /whole rows/],
    ["a cut row", "|a|b| |-|-| |1|2| |3\n", /whole rows/],
    ["a pipe in math", `${AB}| 1 | $x|y$ |\n`, /math or a tag/],
    ["a pipe in a wikilink", `${AB}| 1 | [[x|y]] |\n`, /math or a tag/],
    ["backticks in two cells", `${AB}| \` | 2 | \` |\n`, /code span/],
  ])("%s", (_, table, reason) => {
    const input = `Text\n\n${table}`;
    expect(repair(input)).toEqual({
      output: input,
      warnings: [{ code: "table-not-repaired", line: 3, column: 1, message: expect.stringMatching(reason) }],
    });
  });
});

test("findBrokenTables names the blocks and the fault", () => {
  const document = parse(`${AB}\n|a|b|\n|-|\n`);
  expect(findBrokenTables(document, { style: "compact" })).toEqual([
    {
      blocks: [document.children[1]],
      message: "This table has a delimiter row of the wrong length",
      mended: AB.trimEnd(),
    },
  ]);
});

test("a table that is joined and wrapped at any width comes back", () => {
  const word = fc.constantFrom("one", "two", "-", "*", "#", "1.", "`x y`", "\\|", "**b**", "[l](u)", "漢字");
  const cell = fc.array(word, { maxLength: 3 }).map((words) => words.join(" "));
  const rowOf = (columns) => fc.array(cell, { minLength: columns, maxLength: columns });
  const rows = fc.integer({ min: 2, max: 4 }).chain((columns) => fc.array(rowOf(columns), { minLength: 1 }));
  const line = (cells) => `|${cells.map((text) => (text ? ` ${text} ` : " ")).join("|")}|\n`;
  fc.assert(
    fc.property(rows, fc.integer({ min: 50, max: 120 }), (body, width) => {
      const table = [body[0].map(() => "head"), body[0].map(() => "---"), ...body].map(line).join("");
      const wrapped = table.replace(/\n(?!$)/g, " ").replace(new RegExp(`(.{1,${width}})[ \\n]`, "g"), "$1\n");
      expect(repair(wrapped).output).toBe(table);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("rows without a delimiter row get none: a warning, or on request padding", () => {
  const text = "> |Crop|Rows|\n> |Leeks|1|\n";
  const codes = [];
  const onWarning = ({ code }) => codes.push(code);
  expect(repairTables(text, { onWarning })).toBe(text);
  expect(repairTables(text, { onWarning, padRows: true })).toBe("> | Crop  | Rows |\n> | Leeks | 1    |\n");
  for (const other of ["|`a|b`|\n|c|d|\n", "|a|\n|bb|\n", "|a|b|\n|c|d|e|\n"])
    expect(repairTables(other, { onWarning, padRows: true })).toBe(other);
  expect(codes).toEqual(["table-not-repaired"]);
});
