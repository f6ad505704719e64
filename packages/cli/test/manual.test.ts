import { mapCodeBlocks } from "@mdfix/fences";
import { repairTables, unwrapTable, wrapTable } from "@mdfix/tables";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { format } from "../src";
import { BIN, Project } from "./project";

const root = new URL("../../../", import.meta.url);
const PAGES = readdirSync(new URL("docs", root)).map((name) => `docs/${name}`);

function examplesOf(page, wanted) {
  const examples = [];
  const text = readFileSync(new URL(page, root), "utf8");
  mapCodeBlocks(text, ({ language, code }) => void (language === wanted && examples.push(code)));
  return examples;
}

const withRepair = (repair) => (text) => format(text, { format: { repairs: [repair] } });
const asFrontMatter = (yaml) => format(`---\n${yaml}---\n`, { flavor: "quarto" }).slice(4, -4);

test.each([
  ["docs/formatting.md", "md", 0, format],
  ["docs/front-matter.md", "yaml", 0, asFrontMatter],
  ["docs/repairs.md", "markdown", 1, withRepair("footnotes")],
  [
    "docs/repairs.md",
    "markdown",
    3,
    (text) => format(text, { flavor: "quarto", format: { repairs: ["chunk-options"] } }),
  ],
])("the %s example before gives the example after", (page, language, index, run) => {
  const [before, after] = examplesOf(page, language).slice(index);
  expect(before).not.toBe(after);
  expect(run(before)).toBe(after);
});

test("the repair of code emphasis gives the example's second line", () => {
  const [before, after] = examplesOf("docs/repairs.md", "markdown")[0].split("\n");
  expect(withRepair("code-emphasis")(before)).toBe(after + "\n");
});

test("the examples of formatting are formatted", () => {
  for (const example of examplesOf("docs/formatting.md", "markdown")) expect(format(example)).toBe(example);
});

describe("the tables of docs/tables.md", () => {
  const [sideBySide, pipe, grid] = examplesOf("docs/tables.md", "text");
  const widthOf = (table) => table.indexOf("\n");

  test("the left one is repaired to the right one", () => {
    const lines = sideBySide.trimEnd().split("\n");
    const arrow = lines.find((line) => line.includes("→")).indexOf("→");
    const side = (...range) =>
      `${lines
        .map((line) => line.slice(...range).trim())
        .join("\n")
        .trim()}\n`;
    expect(repairTables(side(0, arrow))).toBe(side(arrow + 1));
  });

  test.each([
    ["pipe", pipe],
    ["grid", grid],
  ])("the %s table is what wrapping writes", (to, table) => {
    const unwrapped = unwrapTable(table);
    expect(unwrapped).toContain("sow *in the cold frame*");
    expect(wrapTable(unwrapped, { to, width: widthOf(table) })).toBe(table);
  });
});

test("docs/settings.md quotes the error for a misspelt key", () => {
  const { stderr } = new Project({ "mdfix.toml": "line-widht = 1\n", "a.md": "" }).run("format a.md");
  expect(examplesOf("docs/settings.md", "text")).toEqual([stderr]);
});

// The TOML on the editors' page is Helix's.
const settings = PAGES.filter((page) => page !== "docs/editors.md").flatMap((page) =>
  examplesOf(page, "toml").map((toml) => [page, toml]),
);

test.each(settings)("the settings in %s are valid", (_, toml) => {
  const { status, stderr } = new Project({ "mdfix.toml": toml, "a.md": "" }).run(["config", "a.md"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

/** The ways in which the pages start the command. */
const STARTS_MDFIX = /^(?:npx |npm exec --no -- )?mdfix |^npm run -s mdfix -- /;

// `mdfix lsp` waits for an editor, and has tests of its own.
const commands = ["README.md", "packages/cli/README.md", ...PAGES].flatMap((page) =>
  examplesOf(page, "sh")
    .flatMap((code) => code.split("\n"))
    .filter((line) => STARTS_MDFIX.test(line) && !line.startsWith("mdfix lsp"))
    .map((line) => [page, line.replace(STARTS_MDFIX, "mdfix ").replace(/ +#.*/, "")]),
);

/** It gives every command work: a layout to tidy, a table to wrap, and a finding that has a fix. */
const UNTIDY = `Beds\n====\n\n### North\n\n|Crop|Note|\n|-|-|\n|Leek|${"sow in the cold ".repeat(8)}|\n`;
const NAMED_FILES = ["a.md", "in.md", "narrow.md", "notes.md", "notes.qmd", "docs/guide.md", "examples/messy.md"];

test.each(commands)("the command in %s runs: %s", (_, command) => {
  const project = new Project(Object.fromEntries(NAMED_FILES.map((name) => [name, UNTIDY])));
  project.write({ "docs/index.md": "[An example](../examples/messy.md)\n" });
  const script = `mdfix() { "$NODE" "$BIN" "$@"; }; ${command.replace("[FLAGS] [FILE...]", "a.md")}`;
  const env = { NODE: process.execPath, BIN };
  const { status, stdout, stderr } = project.run([script], { launcher: ["bash", "-o", "pipefail", "-c"], env });

  const reportsFindings = /--check|lint(?! --fix| --explain)/.test(command);
  expect(stderr).not.toMatch(/error|warning/);
  expect(status).toBe(reportsFindings ? 1 : 0);
  const written =
    ["out.md", "mdfix.toml"].some((name) => project.list().includes(name)) ||
    NAMED_FILES.some((name) => !existsSync(project.path(name)) || project.read(name) !== UNTIDY);
  expect(written || stdout !== "" || command === "mdfix clean").toBe(true);
});
