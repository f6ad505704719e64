import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { MESSY, Project, PROSE, PROSE_AT_20 } from "./project";

const configOf = (project: Project, args: string) => parse(project.run(`config ${args}`).stdout);

describe("extend", () => {
  test("merges tables, adds up the extend- lists and replaces other lists", () => {
    const project = new Project({
      "style/base.toml":
        'line-width = 10\nextend-exclude = ["a"]\ninclude = ["x"]\n[format]\nbullet = "+"\nemphasis = "_"',
      "style/more.json": '{ "extend": "base.toml", "line-width": 20, "extend-exclude": ["b"] }',
      "sub/mdfix.toml": 'extend = "../style/more.json"\nextend-exclude = ["c"]\ninclude = ["y"]\nformat.bullet = "*"',
    });
    expect(configOf(project, "sub/a.md")).toMatchObject({
      "line-width": 20,
      "extend-exclude": ["a", "b", "c"],
      include: ["y"],
      format: { bullet: "*", emphasis: "_" },
    });
    expect(project.run("config sub/a.md").stdout).toContain("line-width = 20  # style/more.json");
  });

  test("starts ~ at the home folder", () => {
    const project = new Project({ "home/base.toml": "line-width = 20", "mdfix.toml": 'extend = "~/base.toml"' });
    expect(project.run("format", { input: PROSE, env: { HOME: project.path("home") } }).stdout).toBe(PROSE_AT_20);
  });

  test("lets one file use a formatter that another defines", () => {
    const project = new Project({
      "base.toml": '[formatters]\nc = "mine"',
      "mdfix.toml": 'extend = "base.toml"\n[formatters.mine]\ncmd = "cat"',
    });
    expect(project.run("config")).toMatchObject({ status: 0, stderr: "" });
  });

  test.each([
    [{}, 'mdfix.toml:2: "extend" names b.toml: no such file'],
    [
      { "b.toml": 'extend = "mdfix.toml"' },
      'b.toml:1: "extend" makes a cycle: mdfix.toml extends b.toml extends mdfix.toml',
    ],
    [{ "b.toml": "\n\nline-widht = 3" }, 'b.toml:3: unknown key "line-widht"'],
  ])("stops the run for a fault in the chain %#", (files, message) => {
    const project = new Project({ "mdfix.toml": '\nextend = "b.toml"', "a.md": MESSY, ...files });
    expect(project.run("format .")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(project.read("a.md")).toBe(MESSY);
  });
});

describe("[[overrides]]", () => {
  const settings = `line-width = 50
[[overrides]]
files = ["notes", "!notes/plain.md"]
line-width = 20
flavor = "pandoc"
format.bullet = "*"
[[overrides]]
files = ["*.wide.md"]
line-width = 100`;

  test("apply to matching files and all below matching folders, and the later one wins", () => {
    const project = new Project({ "mdfix.toml": settings });
    const paths = ["a.md", "notes/a.md", "x/notes/y/a.md", "notes/plain.md", "notes/a.wide.md"];
    expect(paths.map((path) => configOf(project, path)["line-width"])).toEqual([50, 20, 20, 50, 100]);
    expect(configOf(project, "notes/a.wide.md")).toMatchObject({ flavor: "pandoc", format: { bullet: "*" } });
  });

  test("give files of one folder their own style in one run", () => {
    const project = new Project({ "mdfix.toml": settings, "notes/a.md": PROSE, "notes/plain.md": PROSE });
    project.run("format .");
    expect([project.read("notes/a.md"), project.read("notes/plain.md")]).toEqual([PROSE_AT_20, PROSE]);
  });

  test("lose to the command line", () => {
    expect(configOf(new Project({ "mdfix.toml": settings }), "-o line-width=7 -o flavor=gfm notes/a.md")).toMatchObject(
      {
        "line-width": 7,
        flavor: "gfm",
      },
    );
  });

  test.each([
    ['[[overrides]]\nfiles = ["a"]\n[[overrides]]\nline-width = 3', ':3: each [[overrides]] needs "files"'],
    ['[[overrides]]\nfiles = ["a"]\n[[overrides]]\nfiles = "b"', ':4: "overrides.files" must be a list of strings'],
    ['[[overrides]]\nfiles = ["a"]\nwrap = "none"', 'did you mean "overrides.format.wrap"?'],
    ['[overrides]\nfiles = ["a"]', ':1: "overrides" must be a list of tables'],
    ["overrides = [[1], 2]", '"overrides" must be a table'],
  ])("name the fault in %j", (text, message) => {
    const { status, stderr } = new Project({ "mdfix.toml": text }).run("format .");
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
