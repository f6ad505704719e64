import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { MESSY, messyFiles, Project, TIDY } from "./project";

function configOf(files, args = "a.md", options = {}) {
  const project = new Project(typeof files === "string" ? { "panache.toml": files } : files);
  const { status, stdout, stderr } = project.run(`config ${args}`, options);
  return { status, stderr, settings: parse(stdout) };
}

test.each([
  ['line-width = 60\n[format]\nline-width = 100\nline-ending = "lf"', { "line-width": 100, "line-ending": "lf" }],
  [
    '[style]\nwrap = "preserve"\nmath_indent = 4\n[format]\nwrap = "sentence"',
    { format: { wrap: "sentence", "math-indent": 4 } },
  ],
  ['[format]\nhorizontal-rule-style = "line-width"', { format: { "thematic-break": "line-width" } }],
  ['[format.no-break-abbreviations]\nde = ["bzw."]', { format: { abbreviations: { de: ["bzw."] } } }],
  ['pandoc-compat = "3.7"\n[compat]\npandoc = "v3-10"\nquarto = "1.9"', { "pandoc-compat": "3.10" }],
  ['flavor = "common-mark"', { flavor: "commonmark" }],
  ['[flavors]\ngfm = ["a.md"]\nmyst = ["*.md"]\n[flavor-overrides]\n"a.md" = "quarto"', { flavor: "gfm" }],
  [
    "[extensions]\nsmart = false\n[extensions.r-markdown]\nautolinks = false\nmark = true",
    { extensions: { rmarkdown: { mark: true } } },
  ],
  ['[formatters.r]\npreset = "air"\n[formatters.c]\nenabled = false', { formatters: { r: "air" } }],
  ['[flavor-overrides]\n"my_notes.md" = "gfm"', { "flavor-overrides": { "my_notes.md": "gfm" } }],
  [
    'blank-lines = "preserve"\nexclude = [""]\n[format]\nbuilt-in-greedy-wrap = true\nmath = "verbatim"',
    { exclude: [] },
  ],
])("%j loads in silence", (toml, settings) => {
  expect(configOf(toml)).toMatchObject({ status: 0, stderr: "", settings });
});

test.each([
  ['[linters]\nr = "lintr"', 'panache.toml:2: mdfix has no linter "lintr"'],
  ["[experimental]\nformat-math = true", 'panache.toml:2: "experimental.format-math" has no effect'],
  ['[format]\nmath = "reflow"', 'panache.toml:2: "format.math" has no effect'],
  ["[format]\ntab-width = 0", 'panache.toml:2: "format.tab-width" has no effect'],
  ['[compat]\ntypst = "1"', 'panache.toml:2: unknown key "compat.typst"'],
])("%j gives one warning", (toml, warning) => {
  const { status, stderr } = configOf(toml);
  expect([status, stderr.split("\n")]).toEqual([0, [expect.stringContaining(`warning: ${warning}`), ""]]);
});

test.each([
  ["panache.toml", '[format]\nline-width = "wide"', ':2: "format.line-width" must be a whole number'],
  [
    "panache.toml",
    "[format.line-width]\na = 1",
    ':1: "format.line-width" must be a whole number from 0 up, not a table',
  ],
  ["panache.toml", 'compat = "3.9"', ':1: "compat" must be a table'],
  ["panache.toml", '[flavors]\ngfm = ["a"]\nmyst = ["a"]', ':3: "flavors" has the pattern "a" under both gfm and myst'],
  ["panache.toml", '[flavors]\ngithub = ["a"]', ':2: "flavors.github" must be one of'],
  ["panache.toml", "[flavor]\na = 1", ':1: "flavor" must be one of'],
  ["mdfix.toml", "\n[format.wrap]\na = 1", ':2: "format.wrap" must be one of'],
  ["mdfix.toml", "flavor = [{ a = 1 }]", ':1: "flavor" must be one of'],
  ["mdfix.toml", "[format.abbreviations]\nde = 1", ':2: "format.abbreviations.de" must be a list'],
])("%s with %j stops the run", (name, toml, message) => {
  expect(configOf({ [name]: toml })).toMatchObject({ status: 2, stderr: expect.stringContaining(name + message) });
});

test("a list of [flavors] replaces that of the base", () => {
  const files = {
    "base.toml": '[flavors]\ngfm = ["a.md"]\nmyst = ["c.md"]',
    "panache.toml": 'extend = "base.toml"\nflavors.gfm = ["b.md"]',
  };
  expect(["a.md", "b.md", "c.md"].map((name) => configOf(files, name).settings.flavor)).toEqual([
    "pandoc",
    "gfm",
    "myst",
  ]);
});

test("-o and --flavor take Panache's names and switches", () => {
  const args =
    "--flavor common-mark -o extensions.mark=on -o extensions.emoji=0 -o extensions.smart=no -o table-indent=1";
  expect(configOf({}, `${args} a.md`).settings).toMatchObject({
    flavor: "commonmark",
    extensions: { mark: true, emoji: false },
    format: { "table-indent": 1 },
  });
});

describe("the file", () => {
  const widthOf = (...args) => configOf(...args).settings["line-width"];

  test("may lie in .config, and its patterns start above that, also for --config", () => {
    const project = new Project({
      "p/.config/panache.toml": 'exclude = ["/a.md"]',
      ...messyFiles(["p/a.md", "p/b/a.md"]),
    });
    expect(project.checked(".")).toEqual(["p/b/a.md"]);
    expect(project.checked("--config p/.config/panache.toml .")).toEqual(["p/b/a.md"]);
  });

  test("is not looked for above the repository, unlike ours", () => {
    const files = { "p/panache.toml": "line-width = 1", "p/repo/.git": "" };
    expect(widthOf(files, "p/repo/docs/a.md")).toBe(80);
    expect(widthOf({ ...files, "mdfix.toml": "line-width = 2" }, "p/repo/docs/a.md")).toBe(2);
    expect(widthOf({ ...files, "p/.git": "" }, "p/docs/a.md")).toBe(1);
  });

  test("of the user holds where we have none", () => {
    const files = { ".xdg/panache/config.toml": "format.line-width = 1", "mine.toml": "format.line-width = 2" };
    expect(configOf(files).settings).toMatchObject({ "line-width": 1, flavor: "pandoc" });
    expect(widthOf(files, "a.md", { env: { PANACHE_CONFIG: "mine.toml" } })).toBe(2);
    expect(widthOf({ ...files, ".xdg/mdfix/config.toml": "line-width = 3" })).toBe(3);
  });

  test("can turn the cache off", () => {
    const project = new Project({ "panache.toml": "cache = false", "a.md": TIDY });
    project.run("format .");
    expect(project.list()).toEqual(["a.md", "panache.toml"]);
  });

  test("makes --check -q name the files", () => {
    const project = new Project({ "panache.toml": "", "a.md": MESSY, "b.md": TIDY });
    expect(project.run("-q format --check .")).toMatchObject({ status: 1, stdout: "a.md\n" });
  });
});
