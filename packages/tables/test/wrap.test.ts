import { apply, displayWidth, parse } from "@mdfix/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatTables, unwrapTable, unwrapTableTransform, wrapTable, wrapTableBatch, wrapTableTransform } from "../src";

const lines = (...texts) => `${texts.join("\n")}\n`;
const tableOf = ([header, ...body], delimiter = header.map(() => "-")) =>
  lines(...[header, delimiter, ...body].map((cells) => `| ${cells.join(" | ")} |`));
const cellsOf = (text) => parse(text).children[0].rows.map(({ cells }) => cells.map((cell) => cell.text));
const widest = (text) => Math.max(...text.split("\n").map(displayWidth));

/** The lines of a lone cell in a column of this width. */
function wrapCell(cell, width, options) {
  const wrapped = wrapTable(tableOf([["h"], [cell]]), { width: width + 4, compact: true, ...options });
  return cellsOf(wrapped).slice(1).flat();
}

function warningsOf(text, width) {
  const codes = [];
  const output = wrapTable(text, { width, onWarning: ({ code, line }) => codes.push(`${line} ${code}`) });
  return { isChanged: output !== text, codes };
}

const CROPS = tableOf(
  [
    ["Crop", "Qty", "Note"],
    ["**Leek**", "4", "sow in the *cold frame* early"],
    ["Kale", "12", "thin out"],
  ],
  ["-", "-:", ":-:"],
);
const CROPS_AT_32 = lines(
  "| Crop     | Qty |    Note     |",
  "| -------- | --: | :---------: |",
  "| **Leek** |   4 | sow in the  |",
  "|          |     |   *cold*    |",
  "|          |     |   *frame*   |",
  "|          |     |    early    |",
  "|          |     |             |",
  "| Kale     |  12 |  thin out   |",
);

describe("wrapTable", () => {
  test("keeps alignments and puts a spacer between rows", () => {
    expect(wrapTable(CROPS, { width: 32 })).toBe(CROPS_AT_32);
  });

  test("leaves a table that fits, and all that is no table", () => {
    const text = `${"long ".repeat(30)}\n\n|a|b|\n|-|-|\n\n\`\`\`\n${CROPS}\`\`\`\n\n<!-- prettier-ignore -->\n${CROPS}`;
    expect(wrapTable(text, { width: 20 })).toBe(text);
  });

  test("only takes padding off where that is enough", () => {
    expect(wrapTable("| a        |\n| -------- |\n| b c |\n| d |\n", { width: 8 })).toBe(
      lines("| a   |", "| --- |", "| b c |", "| d   |"),
    );
  });

  test("shares the spare room in proportion to need", () => {
    const table = tableOf([["a ".repeat(5) + "a", "b ".repeat(15) + "b"]]);
    expect(wrapTable(table, { width: 29 })).toContain(`| ${"-".repeat(6)} | ${"-".repeat(16)} |`);
  });

  test("breaks one long word before those of other columns", () => {
    expect(
      cellsOf(
        wrapTable(
          tableOf([
            ["a", "b"],
            ["**short**", "x".repeat(30)],
          ]),
          { width: 36 },
        ),
      )[1],
    ).toEqual(["**short**", "x".repeat(20)]);
  });

  test("counts the prefixes of containers", () => {
    const quote = (text) => text.replace(/^(?=.)/gm, "> ");
    expect(wrapTable(quote(CROPS), { width: 34 })).toBe(quote(CROPS_AT_32));
  });

  test("keeps the colons in the narrowest columns", () => {
    expect(
      wrapTable(
        tableOf(
          [
            ["a", "b"],
            ["cd", "e"],
          ],
          [":-:", "-:"],
        ),
        { width: 9 },
      ),
    ).toContain("|:-:|--:|");
  });

  test.each([
    ["**one two**", 8, ["**one**", "**two**"]],
    ["~~one two~~", 8, ["~~one~~", "~~two~~"]],
    ["`` a` b ``", 8, ["`` a` ``", "`` b ``"]],
    ['[one two](u "a b")', 15, ['[one](u "a b")', '[two](u "a b")']],
    ["![one two](u)", 9, ["![one](u)", "![two](u)"]],
    ["**a *b c* d**", 9, ["**a *b***", "***c* d**"]],
    ["so `a` `b`", 8, ["so", "`a` `b`"]],
    ["so $a + b$", 8, ["so", "$a + b$"]],
    ["[**one** two](https://example.org)", 8, ["**one**", "two"]],
    ["**one two**", 4, ["one", "two"]],
    ["`abcdef`", 4, ["`ab`", "`cd`", "`ef`"]],
    ["`abcdef`", 3, ["abc", "def"]],
    ["**abcdef gh**", 8, ["**abcd**", "**ef**", "**gh**"]],
    ["[The stoneware](s)", 11, ["[The](s)", "[stonew](s)", "[are](s)"]],
    ["[abc](url)", 8, ["[a](url)", "[b](url)", "[c](url)"]],
    ["[abc](url)", 7, ["abc"]],
    ["[**abcd**](url)", 10, ["[abc](url)", "[d](url)"]],
    ["ab`cdef`gh", 5, ["ab`c`", "`def`", "gh"]],
    ["*abc\\*d*", 6, ["*abc*", "*\\*d*"]],
    ["ab\\|c", 3, ["ab", "\\|c"]],
    ["漢字漢字。漢", 8, ["漢字漢", "字。漢"]],
    ["👩‍👩‍👧🇩🇪❤️e\u0301e\u0301", 3, ["👩‍👩‍👧", "🇩🇪", "❤️e\u0301", "e\u0301"]],
  ])("wraps %s at %i", (cell, width, expected) => expect(wrapCell(cell, width)).toEqual(expected));

  test("splits no grapheme of a very long word", () => {
    expect(new Set(wrapCell(`ab${"👍🏽".repeat(300)}`, 2))).toEqual(new Set(["ab", "👍🏽"]));
  });

  test.each([
    ["one two three", 8, ["one two…"]],
    ["one two three", 7, ["one…"]],
    ["**one two**", 8, ["**one**…"]],
    ["three four", 5, ["thre…"]],
    ["a b", 1, ["…"]],
  ])("cuts %s at %i", (cell, width, expected) => expect(wrapCell(cell, width, { maxCellHeight: 1 })).toEqual(expected));

  test("with stripMarkup, marks take no room", () => {
    const table = tableOf([["h"], ["[one two three](https://example.org)"]]);
    expect(wrapTable(table, { width: 17, stripMarkup: true })).toBe(table);
    expect(wrapTable(table, { width: 11, stripMarkup: true, compact: true })).toBe(
      lines("| h       |", "| ------- |", "| [one two](https://example.org) |", "| [three](https://example.org)   |"),
    );
  });

  test("with stripMarkup, each piece of a cut word keeps its marks", () => {
    expect(wrapCell("**Fine earthenware**", 7, { stripMarkup: true })).toEqual(["**Fine**", "**earthen**", "**ware**"]);
  });

  test("says what it cannot do", () => {
    expect(warningsOf(CROPS, 12)).toEqual({ isChanged: false, codes: ["1 table-not-wrapped"] });
    expect(warningsOf(`${CROPS}|1|2|3|4|\n`, 32)).toEqual({ isChanged: false, codes: ["1 table-not-wrapped"] });
    expect(warningsOf(CROPS, 20)).toEqual({ isChanged: true, codes: ["1 table-too-narrow"] });
    expect(warningsOf(tableOf([["`a` `b`"]]), 8)).toEqual({ isChanged: true, codes: ["1 table-too-narrow"] });
    expect(warningsOf(CROPS, 32)).toEqual({ isChanged: true, codes: [] });
    expect(() => wrapTable(CROPS, { width: NaN })).toThrow(RangeError);
    expect(() => wrapTable(CROPS, { maxCellHeight: 0 })).toThrow(RangeError);
    expect(() => wrapTable(CROPS, { to: "html" })).toThrow(RangeError);
  });
});

test("wrapTableBatch gives what wrapTable gives for each width", () => {
  expect(wrapTableBatch(CROPS, [32, 200, 40])).toEqual([CROPS_AT_32, CROPS, wrapTable(CROPS, { width: 40 })]);
});

describe("unwrapTable", () => {
  test.each([
    ["a wrapped table", CROPS],
    [
      "a wrapped header below prose",
      `Text\n${tableOf([
        ["one two three four five six seven eight", "b"],
        ["c", "d"],
      ])}`,
    ],
    [
      "a wrapped header in a list",
      `-${tableOf([["one two three four five six seven eight"]])
        .replace(/^(?=.)/gm, "  ")
        .slice(1)}`,
    ],
    ["a table in a container", `::: tip\n\n${CROPS}:::\n`],
    ["Windows line endings", CROPS.replaceAll("\n", "\r\n")],
  ])("restores %s", (_, text) => {
    const wrapped = wrapTable(text, { width: 32 });
    expect(wrapped).not.toBe(text);
    expect(unwrapTable(wrapped)).toBe(formatTables(text));
  });

  test.each(["pandoc", "mkdocs"])("restores a wrapped header in the flavor %s", (flavor) => {
    const text = formatTables(
      tableOf([
        ["one two three", "b"],
        ["c d e f g h i", "x"],
      ]),
    );
    const wrapped = wrapTable(text, { width: 16, flavor });
    expect(wrapped).toMatch(/^\| one two +\| b \|\n\| three/);
    expect(unwrapTable(wrapped, { flavor })).toBe(text);
  });

  test("leaves a table alone that merely has empty cells or an empty row", () => {
    const text = formatTables(
      tableOf([
        ["Group", "Member's name"],
        ["a", "b"],
        ["", "c"],
        ["", ""],
        ["d", "e"],
      ]),
    );
    expect(unwrapTable(text)).toBe(text);
    expect(unwrapTable(text, { compact: true })).toBe(text);
  });

  test("leaves a table alone that wrapping cannot have written", () => {
    const text = lines("| a | b |", "|---|---|", "| c | d |", "| e | f |", "|   |   |", "| g | h |");
    expect(unwrapTable(text)).toBe(text);
  });

  test.each([false, true])("joins rows without spacers, with compact %s", (compact) => {
    expect(unwrapTable(wrapTable(CROPS, { width: 32, compact: true }), { compact })).toBe(formatTables(CROPS));
  });

  test.each([
    ["a row whose columns all wrap", ["Ann|sow in", "Lee|the bed", "|early"], ["Ann Lee|sow in the bed early"]],
    ["a first column that wraps", ["Leek and|4", "onion|", "Kale|12"], ["Leek and onion|4", "Kale|12"]],
    [
      "a wrapped row above others",
      ["Leek|sow in", "|May", "Kale|thin", "Pea|stake"],
      ["Leek|sow in May", "Kale|thin", "Pea|stake"],
    ],
    ["full rows", ["Leek|sow in", "Kale|thin"], ["Leek|sow in", "Kale|thin"]],
    ["rows with an empty last cell", ["leek|sow in", "kale|", "pea|stake"], ["leek|sow in", "kale|", "pea|stake"]],
  ])("without spacers, reads %s", (_, written, rows) => {
    const text = formatTables(tableOf([["a", "b"], ...written.map((row) => row.split("|"))]));
    expect(cellsOf(unwrapTable(text)).map((cells) => cells.join("|"))).toEqual(["a|b", ...rows]);
  });
});

describe("for any table", () => {
  const word = fc.constantFrom("a", "be", "sea", "longer", "it,", "(so)", "x\\|y", "漢字", "é", "👍🏽", "2\\*3");
  const spaced = (item) => fc.array(item, { minLength: 1, maxLength: 4 }).map((items) => items.join(" "));
  const within = (inner, ...marks) =>
    fc.tuple(fc.constantFrom(...marks), spaced(inner)).map(([[open, close = open], text]) => open + text + close);
  const inner = fc.oneof(word, word, within(word, ["`"], ["_"]));
  const item = fc.oneof(inner, within(inner, ["**"], ["~~"], ["[", "](u)"], ["![", "](i.png)"]));
  const cell = fc.oneof({ arbitrary: spaced(item), weight: 4 }, fc.constant(""));
  const rows = fc
    .integer({ min: 1, max: 4 })
    .chain((count) => fc.array(fc.array(cell, { minLength: count, maxLength: count }), { minLength: 1, maxLength: 4 }));

  test("no line is too long if a character of each column fits", () => {
    const height = fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined });
    fc.assert(
      fc.property(rows, fc.nat(60), height, (cells, spare, maxCellHeight) => {
        const width = cells[0].length * 5 + 1 + spare;
        expect(widest(wrapTable(tableOf(cells), { width, maxCellHeight }))).toBeLessThanOrEqual(width);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("unwrap after wrap gives the cells back", () => {
    fc.assert(
      fc.property(rows, fc.integer({ min: 20, max: 120 }), fc.boolean(), (cells, width, stripMarkup) => {
        const table = tableOf(cells);
        let isLossy = false;
        const wrapped = wrapTable(table, { width, stripMarkup, onWarning: () => (isLossy = true) });
        fc.pre(!isLossy && wrapped !== table);
        expect(cellsOf(unwrapTable(wrapped))).toEqual(cells);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

test("as values, unwrapping and wrapping give a wrapped table another width", () => {
  const rewrapped = apply(wrapTable(CROPS, { width: 30 }), [unwrapTableTransform(), wrapTableTransform({ width: 36 })]);
  expect(rewrapped).toBe(wrapTable(CROPS, { width: 36 }));
  expect(widest(rewrapped)).toBe(36);
});
