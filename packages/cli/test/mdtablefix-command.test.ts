import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Project } from "./project";

const RAGGED = "|a|b|\n|-|-|\n|1|2|\n";
const ALIGNED = "| a   | b   |\n| --- | --- |\n| 1   | 2   |\n";
const CONFLICT = (table) => `${table}\n<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n`;

describe("--check and --diff", () => {
  test("name the files that would change as they were given, and write none", () => {
    const project = new Project({ "a.md": RAGGED, "b.md": ALIGNED, "c.md": `text\n\n${RAGGED}` });
    expect(project.run("--check c.md b.md ./a.md")).toMatchObject({
      status: 1,
      stdout: "c.md +3 -3\n./a.md +3 -3\n",
      stderr: "2 files would change, 1 unchanged\n",
    });
    expect(project.run("--check b.md")).toMatchObject({ status: 0, stdout: "" });
    expect(project.read("a.md")).toBe(RAGGED);
  });

  test("an error outranks a change, and stops no other file", () => {
    const project = new Project({ "a.md": RAGGED });
    expect(project.run("--check gone.md a.md")).toMatchObject({ status: 2, stdout: "a.md +3 -3\n" });
  });

  test("the diff never has color", () => {
    const { status, stdout } = new Project({ "a.md": RAGGED }).run("--diff a.md", { env: { FORCE_COLOR: "1" } });
    expect(status).toBe(1);
    expect(stdout).toBe(
      `--- a.md\n+++ a.md\n@@ -1,3 +1,3 @@\n${RAGGED.replace(/^\|/gm, "-|")}${ALIGNED.replace(/^\|/gm, "+|")}`,
    );
  });
});

test.each([
  ["--check --diff a.md", "--check and --diff exclude each other"],
  ["--check", "--check needs a file"],
  ["--git a.md", "give either files or --git"],
  ["--list-files a.md", "--list-files needs --git"],
  ["--include-untracked a.md", "--include-untracked needs --git"],
  ["--git --md-exts md,tar.md", '"tar.md" is none'],
  ["--git --md-exts md,", '"" is none'],
])("%s is refused", (args, message) => {
  expect(new Project({ "a.md": RAGGED }).run(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

describe.skipIf(spawnSync("git", ["--version"]).error)("--git", () => {
  function repository(tracked, untracked = {}) {
    const project = new Project(tracked);
    const git = (...args) => spawnSync("git", args, { cwd: project.root, env: { PATH: process.env.PATH } });
    git("init");
    git("add", "-A");
    project.write(untracked);
    return project;
  }

  test("takes tracked files in the order of their bytes, and untracked ones on request", () => {
    const tracked = { "b.md": "", "B.MDC": "", "a/z.markdown": "", "a.md": "", "é.md": "", "c.txt": "", "gone.md": "" };
    const project = repository({ ...tracked, ".gitignore": "out/\n" }, { "new.md": "", "out/x.md": "" });
    rmSync(project.path("gone.md"));
    symlinkSync("a.md", project.path("link.md"));
    const list = (args, cwd) => project.run(["--git", "--list-files", ...args], { cwd }).stdout;
    expect(list([])).toBe("B.MDC\na.md\na/z.markdown\nb.md\né.md\n");
    expect(list(["--include-untracked"])).toBe("B.MDC\na.md\na/z.markdown\nb.md\nnew.md\né.md\n");
    expect(list(["--md-exts", " .TXT ,mdc"])).toBe("B.MDC\nc.txt\n");
    expect(list([], "a")).toBe("z.markdown\n");
  });

  test("names that look like flags, globs or two lines are names", () => {
    const names = ["--wrap.md", "[a].md", "a\nb\\.md"];
    const project = repository(Object.fromEntries(names.map((name) => [name, RAGGED])));
    expect(project.run("--git --list-files").stdout).toBe("--wrap.md\n[a].md\na\\nb\\\\.md\n");
    expect(project.run("--git --in-place").status).toBe(0);
    expect(names.map((name) => project.read(name))).toEqual([ALIGNED, ALIGNED, ALIGNED]);
  });

  test("no file is a success, and standard input is not read", () => {
    expect(repository({}).run("--git", { input: RAGGED })).toMatchObject({ status: 0, stdout: "" });
  });

  test("outside a repository it says so in one line", () => {
    const { status, stderr } = new Project().run("--git --check");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: --git: not a git repository.*\n$/)]);
  });

  test("during a merge it refuses a file in conflict, and writes the others", () => {
    const project = repository({ "a.md": CONFLICT(RAGGED), "b.md": RAGGED }, { ".git/MERGE_HEAD": "" });
    expect(project.run("--git --in-place --wrap")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a\.md: /),
    });
    expect([project.read("a.md"), project.read("b.md")]).toEqual([CONFLICT(RAGGED), ALIGNED]);

    expect(project.run("--git --in-place --wrap --headings --allow-conflicted").status).toBe(0);
    expect(project.read("a.md")).toBe(CONFLICT(ALIGNED));
  });
});
