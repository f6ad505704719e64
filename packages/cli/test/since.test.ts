import { renameSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GitProject, HAS_GIT } from "./git-project";
import { fenced, MESSY, Project, scriptFormatter, TIDY } from "./project";

const OLD = "_old_ one\n\n_old_ two\n\n\n_old_ three\n";
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

function formatted(before, after, args = "", more = {}) {
  const project = new GitProject({ "a.md": before, ...more });
  project.write({ "a.md": after });
  expect(project.run(`format --since HEAD ${args}`.trim()).status).toBe(0);
  expect(project.run(`format --check --since HEAD ${args}`.trim()).status).toBe(0);
  return project.bytes("a.md");
}

describe.skipIf(!HAS_GIT)("format --since", () => {
  test.each([
    ["an edited block", OLD, OLD.replace("_old_ two", "_new_"), OLD.replace("_old_ two", "*new*")],
    ["a whole list for one item", "* a\n* b\n\n_c_\n", "* a\n* new\n\n_c_\n", "- a\n- new\n\n_c_\n"],
    ["a block that lost a line", "_a_\nb\n", "_a_\n", "*a*\n"],
    ["nothing for a removed block", OLD, "_old_ one\n\n_old_ three\n", "_old_ one\n\n_old_ three\n"],
    ["a moved block alone", "_a_\n\n_b_\n\n_c_\n", "_b_\n\n_c_\n\n_a_\n", "_b_\n\n_c_\n\n*a*\n"],
    ["a new list so that it stays apart from an old one", "- a\n", "- a\n\n*  b\n", "- a\n\n* b\n"],
    ["nothing for other line endings", "_a_\n", "_a_\r\n", "_a_\r\n"],
    ["with mixed line endings kept", "_a_\r\n\n", "_a_\r\n\n_b_\n", "_a_\r\n\n*b*\n"],
    [
      "nothing around a line that is no prose",
      "_a_\nr[a.b]\n_b_\n",
      "_a_\nr[a.b]\n_b_\n\n_c_\n",
      "_a_\nr[a.b]\n_b_\n\n*c*\n",
    ],
    ["UTF-16", utf16(OLD), utf16(`${OLD}\n_b_\n`), utf16(`${OLD}\n*b*\n`)],
  ])("formats %s", (_, before, after, wanted) => {
    expect(formatted(before, after)).toEqual(Buffer.from(wanted));
  });

  test("keeps repairs and code formatters to the changed blocks", () => {
    const page = (word, code) => `${word}\n\n${fenced("c", code)}\n`;
    const settings = { "mdfix.toml": scriptFormatter("c", 'console.log("x\\ny")') };
    const result = formatted(page("a...", "a"), page("b...", "b") + page("a...", "a"), "--ellipsis", settings);
    expect(result.toString()).toBe(page("b…", "x\ny") + page("a...", "a"));
  });

  test("takes new files whole and follows renames, staged or not, with any name, from a subfolder", () => {
    const other = OLD.replaceAll("old", "other");
    const project = new GitProject({ "sub/é a.md": OLD, "b.md": other, "sub/same.md": MESSY, "up.md": "" });
    project.git("mv", "sub/é a.md", "sub/漢 字.md");
    renameSync(project.path("b.md"), project.path("sub/b.md"));
    project.write({ "sub/漢 字.md": `${OLD}\n_b_\n`, "sub/new.md": MESSY, "up.md": MESSY });
    expect(project.checked("--since HEAD", { cwd: "sub" })).toEqual(["new.md", "漢 字.md\t"]);
    project.run("format --since HEAD --jobs 2", { cwd: "sub" });
    const names = ["sub/漢 字.md", "sub/b.md", "sub/new.md", "sub/same.md", "up.md"];
    expect(names.map((name) => project.read(name))).toEqual([`${OLD}\n*b*\n`, other, TIDY, MESSY, MESSY]);
  });

  test("leaves the files of a repository within", () => {
    const project = new GitProject({});
    project.write({ "inner/a.md": MESSY });
    project.git("init", "inner");
    expect(project.run("format --since HEAD")).toMatchObject({
      status: 0,
      stderr: "No Markdown file differs from HEAD\n",
    });
  });

  test("does not teach the cache that a file is formatted", () => {
    const project = new GitProject({ "a.md": MESSY });
    project.write({ "a.md": `${MESSY}\nb\n` });
    project.run("format --since HEAD");
    expect(project.checked(".")).toEqual(["a.md"]);
  });

  test("compares standard input with the file that it stands for", () => {
    const project = new GitProject({ "a.md": OLD });
    const { stdout } = project.run("format --since main --stdin-filename a.md", { input: `_b_\n\n${OLD}` });
    expect(stdout).toBe(`*b*\n\n${OLD}`);
  });

  test.each([
    [GitProject, "--since=nope", 'no revision "nope"'],
    [GitProject, "--since=--all", 'no revision "--all"'],
    [GitProject, "--since=HEAD:a.md", 'no revision "HEAD:a.md"'],
    [Project, "--since=HEAD", "not a git repository"],
  ])("writes nothing when git cannot answer %#", (Kind, flag, cause) => {
    const project = new Kind({ "a.md": TIDY });
    project.write({ "a.md": MESSY });
    expect(project.run(["format", flag])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(project.read("a.md")).toBe(MESSY);
  });
});

test.skipIf(!HAS_GIT)("lint --since reports and fixes only on changed lines", () => {
  const project = new GitProject({ "a.md": "# A\n\n### B\n\n[a](#x)\n", "b.md": "[a](#x)\n" });
  project.write({ "a.md": "# A\n\n### B\n\n[a](#x)\n[b](#y)\n", "c.md": "[a](#x)\n" });
  const { status, stdout } = project.run("lint --fix --since HEAD --message-format short");
  expect([status, stdout.match(/^\S+?:\d+/gm)]).toEqual([1, ["a.md:6", "c.md:1"]]);
  expect(project.read("a.md")).toContain("### B");
});
