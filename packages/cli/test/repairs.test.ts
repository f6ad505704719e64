import { describe, expect, test } from "vitest";
import { REPAIR_NAMES } from "../src/config/repairs";
import { format } from "../src/pipeline/format";
import { Project } from "./project";

const TABLE = "| a   | b   |\n| --- | --- |\n| 1   | 2   |\n";
const RAGGED = "|a|b|\n|-|-|\n|1|2|\n";

const SAMPLES = {
  tables: ["|a|b| |-|-| |1|2|\n", TABLE],
  "html-tables": ["<table><tr><th>a<th>b<tr><td>1<td>2</table>\n", TABLE],
  fences: ["Rust\n\n```\nx\n```\n", "```rust\nx\n```\n"],
  headings: ["#Title\n", "# Title\n"],
  "code-emphasis": ["`a`** b**\n", "**`a` b**\n"],
  ellipsis: ["So...\n", "So…\n"],
  footnotes: ["Tip.1\n\n1. Note\n", "Tip.[^1]\n\n[^1]: Note\n"],
  renumber: ["3. a\n4. b\n", "1. a\n2. b\n"],
  "chunk-options": ["```{r a}\nx\n```\n", "```{r}\n#| label: a\n\nx\n```\n", "quarto"],
  "inline-code": ["`r x`\n", "`{r} x`\n", "quarto"],
};

describe("mdfix format", () => {
  test.each(REPAIR_NAMES)("makes the repair %s only when asked", (name) => {
    const [input, output, flavor = "gfm"] = SAMPLES[name];
    expect(format(input, { flavor })).toBe(input);
    expect(format(input, { flavor, format: { repairs: [name] } })).toBe(output);
    expect(new Project().run(`format --flavor ${flavor} --${name}`, { input }).stdout).toBe(output);
  });

  test("makes repairs in its own order", () => {
    const output = format("Tip.5\n\n4. a\n5. b\n", { format: { repairs: ["renumber", "footnotes"] } });
    expect(output).toBe("Tip.[^1]\n\n[^1]: b\n[^2]: a\n");
  });

  test("repairs only the range", () => {
    const options = { format: { repairs: ["fences", "ellipsis"] }, range: { startLine: 1, endLine: 7 } };
    expect(format("Rust\n\n```\nx\n```\n\na...\n\nb...\n", options)).toBe("```rust\nx\n```\n\na…\n\nb...\n");
  });

  test("refuses a repair that it does not know", () => {
    expect(() => format("", { format: { repairs: ["elipsis"] } })).toThrow('Unknown repair "elipsis"');
  });

  test.each([
    [{}, "a:   1"],
    [{ flavor: "quarto" }, "a: 1"],
    [{ format: { frontMatter: "format" } }, "a: 1"],
    [{ flavor: "quarto", format: { frontMatter: "preserve" } }, "a:   1"],
  ])("with %j writes front matter as %j", (options, yaml) => {
    expect(format("---\na:   1\n---\n", options)).toBe(`---\n${yaml}\n---\n`);
  });

  test("tidies a chunk's options and its fence together", () => {
    expect(format("  ```` {r}\n  #| a:   1\n   x\n  ````\n", { flavor: "quarto" })).toBe("```{r}\n#| a: 1\n x\n```\n");
  });
});

describe("mdfix without a command", () => {
  test("mends tables, and leaves every other byte alone", () => {
    const rest = "*  a...  \r\n\n\nB\n===\n\n#C\n\n***\n\n~~~~\nx\n~~~~\n\n7. d";
    const input = `${SAMPLES.tables[0]}\n${SAMPLES["html-tables"][0]}\n${rest}`;
    expect(new Project().run([], { input })).toMatchObject({ status: 0, stdout: `${TABLE}\n${TABLE}\n${rest}` });
  });

  test.each([
    ...["fences", "headings", "code-emphasis", "ellipsis", "footnotes", "renumber"].map((name) => [
      name,
      ...SAMPLES[name],
    ]),
    ["fences", "~~~~c\nx\n~~~~\n", "```c\nx\n```\n"],
    ["headings", "A\n---\n\n#   B #\n", "## A\n\n#   B #\n"],
    ["breaks", "* * *\n", `${"_".repeat(70)}\n`],
    ["wrap", `*  ${"word ".repeat(15)}last\n`, `*  ${"word ".repeat(14)}word\n   last\n`],
    ["ellipsis", "|a|\n|-|\n|one...|\n", "| a    |\n| ---- |\n| one… |\n"],
  ])("--%s on %j", (flag, input, output) => {
    expect(new Project().run(`--${flag}`, { input })).toMatchObject({ status: 0, stdout: output, stderr: "" });
  });

  test.each(["1", "2"])("prints files in the order of the arguments, on %s threads, and writes none", (jobs) => {
    const names = Array.from({ length: 40 }, (_, index) => `${40 - index}.txt`);
    const project = new Project(Object.fromEntries(names.map((name) => [name, `${name}\n\n${RAGGED}`])));
    expect(project.run(["-j", jobs, ...names]).stdout).toBe(names.map((name) => `${name}\n\n${TABLE}`).join(""));
    expect(project.read("1.txt")).toBe(`1.txt\n\n${RAGGED}`);
  });

  test("prints a file in its own encoding and line ending", () => {
    const encoded = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    expect(new Project({ "a.md": encoded(RAGGED) }).run("a.md").stdoutBytes).toEqual(encoded(TABLE));
  });

  test("--in-place writes the files that it can read, and reports the others", () => {
    const project = new Project({ README: RAGGED });
    expect(project.run("README gone.md --in-place")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: "gone.md: error[unreadable]: no such file or directory\n",
    });
    expect(project.read("README")).toBe(TABLE);
  });

  test("--in-place needs a file", () => {
    expect(new Project().run("--in-place")).toMatchObject({ status: 2, stderr: "error: --in-place needs a file\n" });
  });

  test("says why it leaves something", () => {
    const { status, stdout, stderr } = new Project({ "a.md": "a\n\n#todo\n" }).run("--headings a.md");
    expect([status, stdout]).toEqual([0, "a\n\n#todo\n"]);
    expect(stderr).toMatch(/^a\.md:3:1: warning\[ambiguous-heading\]/);
  });

  test("takes the line width from the settings, but no repair or style", () => {
    const project = new Project({ "mdfix.toml": 'line-width = 10\n[format]\nrepairs = ["ellipsis"]\nbullet = "+"' });
    expect(project.run("--wrap", { input: "- one... two\n" }).stdout).toBe("- one...\n  two\n");
  });
});

test("keeps the width of dashes that were run together, but only without a command", () => {
  const project = new Project();
  const input = "| Crop | Rows | |--------|-:| | Leek | 12 |\n";
  const wide = "| Crop     | Rows |\n| -------- | ---: |\n| Leek     | 12   |\n";
  const fitted = "| Crop | Rows |\n| ---- | ---: |\n| Leek | 12   |\n";
  expect(project.run([], { input }).stdout).toBe(wide);
  expect(project.run([], { input: wide }).stdout).toBe(wide);
  expect(project.run([], { input: input.replaceAll("| |", "|\n|") }).stdout).toBe(fitted);
  for (const text of [input, wide]) {
    expect(project.run("format --tables -o format.table-style=padded", { input: text }).stdout).toBe(fitted);
  }
});
