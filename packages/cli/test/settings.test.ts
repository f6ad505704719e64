import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { SettingsResolver } from "../src/config/resolver";
import { MESSY, Project, PROSE, PROSE_AT_20 } from "./project";

const widthIn = (project: Project, args: string): unknown => parse(project.run(`config ${args}`).stdout)["line-width"];

describe("the settings file", () => {
  test("is the first of these names in a folder", () => {
    const files = Object.entries({
      "mdfix.toml": "line-width = 1",
      ".mdfix.toml": "line-width = 2",
      "package.json": '{ "mdfix": { "line-width": 3 } }',
      "panache.toml": "line-width = 4",
      ".panache.toml": "line-width = 5",
      ".xdg/mdfix/config.toml": "line-width = 6",
    });
    const widths = files.map((_, skipped) =>
      widthIn(new Project(Object.fromEntries(files.slice(skipped))), "sub/a.md"),
    );
    expect(widths).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("is the nearest above each file, and inherits nothing", () => {
    const project = new Project({
      "mdfix.toml": "line-width = 20",
      "a/a.md": PROSE,
      "b/mdfix.toml": "",
      "b/b.md": PROSE,
    });
    project.run("format .");
    expect([project.read("a/a.md"), project.read("b/b.md")]).toEqual([PROSE_AT_20, PROSE]);
  });

  test("is not a package.json that only depends on mdfix, or that is broken", () => {
    const project = new Project({
      "mdfix.toml": "line-width = 20",
      "a/package.json": '{ "devDependencies": { "mdfix": "1" } }',
      "b/package.json": "{ oops",
    });
    expect([widthIn(project, "a"), widthIn(project, "b")]).toEqual([20, 20]);
  });

  test("gives way to --config, --isolated and -o", () => {
    const project = new Project({ "mdfix.toml": "line-width = 20", "other.toml": "line-width = 30" });
    const widths = ["--config other.toml", "--isolated", "-o line-width=40 -o line-width=50"].map((args) =>
      widthIn(project, args),
    );
    expect(widths).toEqual([30, 80, 50]);
  });

  test("of Panache brings its defaults, and only warns of unknown keys", () => {
    const project = new Project({ "panache.toml": 'built-in = 1\nother = 2\n[formatters]\nnix = "no-such-preset"\n' });
    const { status, stdout, stderr } = project.run("config a.md");
    expect(parse(stdout)).toMatchObject({ flavor: "pandoc", format: { "tab-stops": "normalize" } });
    expect(stderr.match(/^warning: panache\.toml:\d/gm)).toHaveLength(3);
    expect(status).toBe(0);
  });
});

test.each([
  ["line-widht = 20", 'mdfix.toml:1: unknown key "line-widht"; did you mean "line-width"?'],
  ['wrap = "reflow"', 'did you mean "format.wrap"?'],
  ["[format]\nline-width = 20", 'mdfix.toml:2: unknown key "format.line-width"; did you mean "line-width", above'],
  ['\n[format]\nwrap = "sentense"', /mdfix.toml:3: "format.wrap" must be one of .* did you mean "sentence"\?/],
  ['[format]\nrepairs = ["tabels"]', 'did you mean "tables"?'],
  ['line-width = "80"', '"line-width" must be a whole number from 1 to 1000000, not "80"'],
  ['exclude = "build"', '"exclude" must be a list of strings'],
  ['format = "x"', '"format" must be a table'],
  ["format = [1]", '"format" must be a table'],
  ['[format]\nthematic-break = "--"', "three or more"],
  ["[extensions.gfm]\ntask-list = true", 'did you mean "extensions.gfm.task-lists"?'],
  ['[formatters.ruff]\narg = ["x"]', 'did you mean "formatters.ruff.args"?'],
  ['[formatters]\npython = "blakc"', 'did you mean "black"?'],
  ["[formatters.mine]\nstdin = true", 'needs a "cmd"'],
  ['[linters]\nsh = "shelcheck"', 'did you mean "shellcheck"?'],
  ['encoding = "klingon"', 'mdfix.toml:1: unknown encoding "klingon"'],
  ["a = 1\nline-width = = 2", "mdfix.toml:2:14: "],
])("a fault in %j is named, and nothing is written", (settings, message) => {
  const project = new Project({ "a.md": MESSY, "z/mdfix.toml": settings, "z/b.md": MESSY });
  const { status, stderr } = project.run("format .");
  expect(stderr).toMatch(message);
  expect([status, project.read("a.md")]).toEqual([2, MESSY]);
});

test.each([
  ["format.table-style=compact", { format: { "table-style": "compact" } }],
  ["table-style=compact", { format: { "table-style": "compact" } }],
  ["pandoc-compat=3.7", { "pandoc-compat": "3.7" }],
  ["bullet=*", { format: { bullet: "*" } }],
  ["repairs=tables,ellipsis", { format: { repairs: ["tables", "ellipsis"] } }],
  ['exclude=["a,b"]', { exclude: ["a,b"] }],
  ["extensions.emoji=true", { extensions: { emoji: true } }],
  ['flavor-overrides."*.md"=pandoc', { flavor: "pandoc" }],
])("-o %s", (assignment, settings) => {
  expect(parse(new Project().run(["config", "-o", assignment]).stdout)).toMatchObject(settings);
});

test("config says where each value comes from", () => {
  const { stdout } = new Project({ "mdfix.toml": "line-width = 20" }).run("config -o bullet=+ a.qmd");
  expect(stdout.split("\n")).toEqual(
    expect.arrayContaining([
      `flavor = "quarto"  # the file's extension`,
      "line-width = 20  # mdfix.toml",
      'format.bullet = "+"  # command line',
      'format.wrap = "reflow"  # default',
    ]),
  );
});

describe("a file's settings", () => {
  const resolve = (files: Record<string, string>, name: string, request = {}) =>
    new SettingsResolver(request, expect.unreachable).settingsOf(
      new Project({ "mdfix.toml": "", ...files }).path(name),
    );

  const overrides = {
    "mdfix.toml": `flavor = "commonmark"
      [flavor-overrides]
      "docs/**" = "mkdocs"
      "docs/api/*.md" = "pandoc"
      "README.md" = "gfm"`,
    "_quarto.yml": "",
  };

  test.each([
    [overrides, "docs/a.qmd", "quarto"],
    [overrides, "docs/a.RMD", "rmarkdown"],
    [overrides, "docs/a.mdx", "mdx"],
    [overrides, "docs/a.md", "mkdocs"],
    [overrides, "docs/api/a.md", "pandoc"],
    [overrides, "sub/README.md", "gfm"],
    [overrides, "a.md", "commonmark"],
    [{ "_quarto.yml": "" }, "sub/a.md", "quarto"],
    [{ "_bookdown.yml": "" }, "a.md", "rmarkdown"],
    [{ "mkdocs.yml": "" }, "docs/sub/a.md", "mkdocs"],
    [{ "mkdocs.yml": "" }, "README.md", "gfm"],
    [{ "mkdocs.yml": "site_name: x\r\ndocs_dir: 'pages' # here\r\n", "pages/b.md": "" }, "pages/a.md", "mkdocs"],
    [{ "mkdocs.yml": "docs_dir: pages", "pages/b.md": "" }, "docs/a.md", "gfm"],
  ])("have the right flavor (%#)", (files, name, flavor) => {
    expect(resolve(files, name).options.flavor).toBe(flavor);
    expect(resolve(files, name, { flavor: "multimarkdown" }).options.flavor).toBe("multimarkdown");
  });

  test("take the extensions of their flavor over the general ones", () => {
    const files = {
      "mdfix.toml": "[extensions]\nemoji = true\ntask-lists = false\n[extensions.gfm]\ntask-lists = true",
    };
    expect(resolve(files, "a.md").options.extensions).toEqual({ emoji: true, taskLists: true });
    expect(resolve(files, "a.qmd").options.extensions).toEqual({ emoji: true, taskLists: false });
  });

  test("add the repairs of flags to those of the file", () => {
    const { options } = resolve({ "mdfix.toml": 'format.repairs = ["tables"]' }, "a.md", { repairs: ["ellipsis"] });
    expect(options.format?.repairs).toEqual(["tables", "ellipsis"]);
  });

  test("merge both forms of lint switches, and name no linter without external tools", () => {
    const files = {
      "mdfix.toml": '[lint]\na = false\nb = false\n[lint.rules]\nb = true\n[linters]\nsh = "shellcheck"',
    };
    expect(resolve(files, "a.md")).toMatchObject({
      lint: { rules: { a: false, b: true } },
      linters: { sh: { name: "shellcheck" } },
    });
    expect(resolve(files, "a.md", { noExternal: true }).linters).toEqual({});
  });
});

test("a package.json with settings and a syntax error is named with the place", () => {
  const project = new Project({ "package.json": '{\n  "mdfix": { "line-width": 20, }\n}' });
  expect(project.run("config").stderr).toMatch(/^error: package\.json:2:32: /);
});
