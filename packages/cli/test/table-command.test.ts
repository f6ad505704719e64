import { expect, test } from "vitest";
import { Project } from "./project";

const TABLE = "| h           |\n| ----------- |\n| **one two** |\n| x           |\n";
const WRAPPED = "| h       |\n| ------- |\n| **one** |\n| **two** |\n|         |\n| x       |\n";

test("prints a file with its tables wrapped, and leaves the file alone", () => {
  const project = new Project({ "a.md": `*  text\n\n${TABLE}` });
  expect(project.run("table wrap --width 11 a.md")).toMatchObject({
    status: 0,
    stdout: `*  text\n\n${WRAPPED}`,
    stderr: "",
  });
  expect(project.read("a.md")).toBe(`*  text\n\n${TABLE}`);
});

test("unwraps standard input", () => {
  expect(new Project().run("table unwrap", { input: WRAPPED })).toMatchObject({ status: 0, stdout: TABLE });
});

test("wraps at 80 columns when it prints to no terminal", () => {
  const { stdout } = new Project().run("table wrap", { input: `|h|\n|-|\n|${"word ".repeat(30)}|\n` });
  expect(stdout.indexOf("\n")).toBe(80);
});

test.each([
  ["--width 11 --compact", WRAPPED.replace("|         |\n", "")],
  ["--width 12 --max-cell-height 1", "| h        |\n| -------- |\n| **one**… |\n| x        |\n"],
  ["--width 11 --strip-markup", "| h       |\n| ------- |\n| **one two** |\n| x       |\n"],
])("wraps with %s", (flags, output) => {
  expect(new Project().run(`table wrap ${flags}`, { input: TABLE }).stdout).toBe(output);
});

test("wraps into a grid table, and unwraps that", () => {
  const grid = "+-------+\n| h     |\n+=======+\n| **one |\n| two** |\n+-------+\n| x     |\n+-------+\n";
  const project = new Project({ "a.qmd": TABLE });
  expect(project.run("table wrap --to grid --width 9 a.qmd")).toMatchObject({ status: 0, stdout: grid, stderr: "" });
  expect(project.run("table unwrap", { input: grid })).toMatchObject({ status: 0, stdout: TABLE, stderr: "" });
});

test("warns of a table that cannot fit", () => {
  expect(new Project().run("table wrap --width 4", { input: TABLE })).toMatchObject({
    status: 0,
    stdout: TABLE,
    stderr: expect.stringContaining("<stdin>:1:1: warning[table-not-wrapped]"),
  });
});

test.each([
  ["table", "needs an action"],
  ["table warp", 'unknown action "warp"'],
  ["table wrap --width 0", "--width must be a whole number"],
  ["table wrap --max-cell-height two", "--max-cell-height must be a whole number"],
  ["table wrap --to html", "--to must be one of pipe, grid"],
  ["table wrap --to grid --compact", "--compact does not go with --to grid"],
  ["table unwrap --width 9", "--width is a flag of table wrap"],
  ["table wrap a.md b.md", "needs one file"],
  ["table wrap c.md", "c.md"],
])("refuses %s", (args, message) => {
  expect(new Project({ "a.md": TABLE, "b.md": TABLE }).run(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
