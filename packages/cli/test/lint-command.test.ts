import { RULES } from "@mdfix/lint/internal";
import { expect, test } from "vitest";
import { lint } from "../src";
import { PANACHE_DEFAULTS } from "../src/config/panache/defaults";
import { describeRule } from "../src/findings/explain";
import { Project } from "./project";

const SKIPPED = "# A\n\n### B\n";

test("docs/lint-rules.md is that of the rules", async () => {
  const introduction =
    "# Lint rules\n\nA rule is on by default unless it says otherwise. [Linting](linting.md) shows\nhow to choose rules and to silence a finding.\n";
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

test("Panache's file switches on its rules of taste, and the project's own word wins", () => {
  const ofTaste = RULES.filter(({ optIn }) => optIn === "outsidePanache").map(({ name }) => name);
  expect(Object.keys(PANACHE_DEFAULTS.settings.lint!).sort()).toEqual(ofTaste.sort());
  const statusWith = (files: Record<string, string>) => new Project({ "a.md": "-\n", ...files }).run("lint .").status;
  expect(statusWith({})).toBe(0);
  expect(statusWith({ "panache.toml": "" })).toBe(1);
  expect(statusWith({ "panache.toml": "[lint]\nempty-list-item = false\n" })).toBe(0);
});

test("--fail-on goes by the severity that the settings give, path by path", () => {
  const project = new Project({
    "a.md": SKIPPED,
    "new/b.md": SKIPPED,
    "mdfix.toml":
      'lint.rules.heading-hierarchy = "info"\n[[overrides]]\nfiles = ["new/**"]\nlint.rules.heading-hierarchy = "error"\n',
  });
  const runs = ["a.md", "--fail-on warning a.md", "--fail-on error .", "--fail-on never ."];
  expect(runs.map((args) => project.run(`lint ${args}`).status)).toEqual([1, 0, 1, 0]);
  expect(project.run("lint --fail-on never a.md")).toMatchObject({
    stdout: expect.stringContaining("info[heading-hierarchy]"),
    stderr: expect.stringContaining("1 finding in 1 file"),
  });
});

test.each([
  ['lint.rules.empty-link = "warn"', 2, /mdfix.toml:1: .*"error", "warning", "info"/],
  ["lint.rules.empty-link = 1", 2, /must be true, false, "error"/],
  ['lint.select = "empty-link"', 2, /must be a list of strings/],
  ['lint.select = ["empty-lnk"]', 0, /did you mean "empty-link"/],
])("%s is pointed out", (settings, status, message) => {
  const project = new Project({ "a.md": SKIPPED, "mdfix.toml": settings });
  expect(project.run("lint .")).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test("--fix says how many unsafe fixes it left", () => {
  const project = new Project({ "a.md": "#Kiln\n\n##Wax\n" });
  expect(project.run("lint --fix .")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("1 unsafe fix left"),
  });
  expect(project.read("a.md")).toBe("#Kiln\n\n## Wax\n");
  expect(project.run("lint --unsafe-fixes .").status).toBe(2);
  expect(project.run("lint --fix --unsafe-fixes .").status).toBe(0);
  expect(project.read("a.md")).toBe("# Kiln\n\n## Wax\n");
});

test("a project's YAML is checked once, whether it is named or only read", () => {
  const project = new Project({
    "_quarto.yml": "a: [\n",
    "d/_metadata.yml": "b: c: d\n",
    "d/a.qmd": "a\n",
    "d/b.qmd": "b\n",
  });
  const placesFor = (args: string) => project.run(`lint --message-format short ${args}`).stdout.match(/^\S+/gm);
  expect(placesFor(".")).toEqual(["d/_metadata.yml:1:4:", "_quarto.yml:1:5:"]);
  expect(placesFor("d/a.qmd _quarto.yml")).toEqual(["_quarto.yml:1:5:", "d/_metadata.yml:1:4:"]);
  expect(placesFor("_quarto.yml")).toEqual(["_quarto.yml:1:5:"]);
});

test("annotations and SARIF name a file from the root of the checkout", () => {
  const project = new Project({ "r/.git/HEAD": "", "r/docs/a.md": "[x][a{0}]\n" });
  const output = (format: string, GITHUB_WORKSPACE = "") =>
    project.run(`lint --message-format ${format} a.md`, { cwd: "r/docs", env: { GITHUB_WORKSPACE } }).stdout;
  expect(output("github")).toContain(" file=docs/a.md,");
  expect(output("github", project.root)).toContain(" file=r/docs/a.md,");
  const [{ tool, results }] = JSON.parse(output("sarif")).runs;
  expect(results).toMatchObject([
    {
      message: { text: expect.stringContaining("[a{{0}}]") },
      locations: [{ physicalLocation: { artifactLocation: { uri: "docs/a.md" } } }],
    },
  ]);
  expect(tool.driver.rules.filter((rule) => !rule.fullDescription.text)).toEqual([]);
});

test.each(["gfm", "pandoc", "mkdocs"])("in %s, formatting leaves a finding under its ignore comment", (flavor) => {
  const long = "word ".repeat(20);
  const comment = "<!-- mdfix-ignore-next-line undefined-anchor -->";
  const project = new Project({ "a.md": `${comment}\n${long}[a](#a)\n\n${long}${comment}\n${long}[b](#b)\n[c](#c)\n` });
  project.run(`format --flavor ${flavor} a.md`);
  expect(project.run(`lint --flavor ${flavor} --message-format short a.md`).stdout.match(/#\w/g)).toEqual(["#c"]);
});
