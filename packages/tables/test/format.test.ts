import { expect, test } from "vitest";
import { formatTables } from "../src";

const lines = (...texts) => `${texts.join("\n")}\n`;
const ALIGNMENTS = lines("a|b|c|d", ":-|:-:|-:|-", "first|second|third|");

test.each([
  [
    "aligned",
    lines("| a     |   b    |     c | d   |", "| :---- | :----: | ----: | --- |", "| first | second | third |     |"),
  ],
  [
    "padded",
    lines("| a     | b      | c     | d   |", "| :---- | :----: | ----: | --- |", "| first | second | third |     |"),
  ],
  ["compact", lines("| a | b | c | d |", "| :-- | :-: | --: | --- |", "| first | second | third | |")],
])("writes the %s style", (style, output) => {
  expect(formatTables(ALIGNMENTS, { style })).toBe(output);
  expect(formatTables(output, { style })).toBe(output);
});

test.each([
  [
    "by display width",
    lines("|漢字漢|", "|-|", "|👍🏽|", "|e\u0301|"),
    lines("| 漢字漢 |", "| ------ |", "| 👍🏽     |", "| e\u0301      |"),
  ],
  ["an escaped pipe", lines("|`a\\|b`|", "|-|"), lines("| `a\\|b` |", "| ------ |")],
  ["in containers", lines("- > |a|", "  > |-|"), lines("- > | a   |", "  > | --- |")],
  [
    "around a template tag",
    lines("|a|", "|-|", "{% if x %}", "|b|"),
    lines("| a   |", "| --- |", "{% if x %}", "| b   |"),
  ],
  ["with Windows line endings", "\ufeff|a|\r\n|-|\r\n", "\ufeff| a   |\r\n| --- |\r\n"],
])("aligns %s", (_, input, output) => expect(formatTables(input)).toBe(output));

test.each([
  ["surplus cells", lines("|a|", "|-|", "|b|c|")],
  ["a pipe in a template tag", lines("|a|b|", "|-|-|", "|{{ x|y }}|")],
  ["an ignore comment", lines("<!-- prettier-ignore -->", "|a|", "|-|")],
])("leaves a table with %s", (_, input) => expect(formatTables(input)).toBe(input));

test("does not pad many rows to one huge cell", () => {
  const output = formatTables(`|${"x".repeat(5000)}|\n|-|\n${"|a|\n".repeat(500)}`);
  expect(output.split("\n").at(-2)).toBe("| a |");
});

test("the auto style aligns a table that then fits the width, with the prefix of its quote", () => {
  const options = { style: "auto", width: 14 } as const;
  expect(formatTables("a|b\n-|-\n", options)).toBe("| a   | b   |\n| --- | --- |\n");
  expect(formatTables("> a|b\n> -|-\n", options)).toBe("> | a | b |\n> | --- | --- |\n");
});
