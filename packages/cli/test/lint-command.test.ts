import { RULES } from "@mdfix/lint/internal";
import { expect, test } from "vitest";
import { lint } from "../src";
import { describeRule } from "../src/findings/explain";
import { Project } from "./project";

const SKIPPED = "# A\n\n### B\n";

test("docs/lint-rules.md is that of the rules", async () => {
  const introduction =
    "# Lint rules\n\nAll rules are on by default. [Linting](linting.md) shows how to switch them off.\n";
  await expect([introduction, ...RULES.map(describeRule)].join("\n")).toMatchFileSnapshot(
    "../../../docs/lint-rules.md",
  );
});

test("the library's lint finds broken tables", () => {
  expect(lint("| a | b | | - | - | | 1 | 2 |\n").map(({ code }) => code)).toEqual(["broken-table"]);
});

test("carets line up under wide characters", () => {
  const { status, stdout } = new Project().run("lint", { input: "日本 &nope; x\n" });
  expect([status, stdout]).toEqual([1, expect.stringContaining("1 | 日本 &nope; x\n  |      ^^^^^^\n")]);
});

test("formats for machines", () => {
  const project = new Project({ "a,b c.md": "[x](#100%)\n", "ok.md": "a\n" });
  const output = (format: string, path = ".") => project.run(`lint --message-format ${format} ${path}`).stdout;
  expect(output("github")).toBe(
    "::warning file=a%2Cb c.md,line=1,endLine=1,col=5,endColumn=10,title=undefined-anchor::Anchor '#100%25' not found in document\n",
  );
  expect(JSON.parse(output("json"))).toMatchObject([
    { file: "a,b c.md", code: "undefined-anchor", line: 1, column: 5 },
  ]);
  expect(JSON.parse(output("json", "ok.md"))).toEqual([]);
  expect(JSON.parse(output("sarif")).runs[0].results).toMatchObject([
    { ruleId: "undefined-anchor", locations: [{ physicalLocation: { artifactLocation: { uri: "a%2Cb%20c.md" } } }] },
  ]);
});

test("--fix on standard input prints the document, and the rest apart", () => {
  const { status, stdout, stderr } = new Project().run("lint --fix", { input: "# A\r\n\r\n### B &nope;\r\n" });
  expect([status, stdout, stderr]).toEqual([1, "# A\r\n\r\n## B &nope;\r\n", expect.stringContaining("<stdin>:3:6")]);
});

test("the cache hides no change in another file", () => {
  const project = new Project({ "a.md": "[b](b.md#x)\n", "b.md": "# X\n" });
  expect(project.run("lint .").status).toBe(0);
  project.write({ "b.md": "# Y\n" });
  expect(project.run("lint .").stdout).toContain("Anchor '#x' not found in 'b.md'");
});

test("threads report what one does", () => {
  const project = new Project(
    Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`${i}.md`, `[a](${i + 1}.md#no)\n`])),
  );
  const [one, two] = [1, 2].map((jobs) => JSON.parse(project.run(`lint --message-format json -j ${jobs} .`).stdout));
  expect(one).toHaveLength(200);
  expect(two).toEqual(one);
});

test.each(["[lint.rules]", "[lint]"])("%s switches rules, and a misspelt one is pointed out", (table) => {
  const project = new Project({
    "a.md": SKIPPED,
    "mdfix.toml": `${table}\nheading-hierarchy = false\nhtml-entitys = false\n`,
  });
  expect(project.run("lint .")).toMatchObject({ status: 0, stderr: expect.stringContaining('"html-entities"') });
});

test("--explain takes a code too", () => {
  expect(new Project().run("lint --explain unused-footnote-id").stdout).toMatch(/^## unused-definitions\n/);
  expect(new Project().run("lint --explain nope").status).toBe(2);
});
