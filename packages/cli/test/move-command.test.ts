import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BIN, Project } from "./project";

const LINKED = { "a.md": "[b](b.md)\n", "b.md": "[a](a.md)\n" };

test("moves into a folder, makes the folders above, and says what it did", () => {
  const project = new Project(LINKED);
  expect(project.run("move b.md x/y/")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "Moved b.md to x/y/b.md, and updated 2 links in 2 files\n",
  });
  expect(project.run("move a.md x").status).toBe(0);
  expect([project.list(), project.read("x/a.md"), project.read("x/y/b.md")]).toEqual([
    ["x"],
    "[b](y/b.md)\n",
    "[a](../a.md)\n",
  ]);
});

test("--dry-run prints the diff and changes nothing", () => {
  const project = new Project(LINKED);
  expect(project.run("move --dry-run b.md c.md")).toMatchObject({
    status: 0,
    stdout: "--- a.md\n+++ a.md\n@@ -1,1 +1,1 @@\n-[b](b.md)\n+[b](c.md)\n",
    stderr: "Would move b.md to c.md, and update 1 link in 1 file\n",
  });
  expect([project.list(), project.read("a.md")]).toEqual([["a.md", "b.md"], LINKED["a.md"]]);
});

test("searches the whole repository from a folder in it, but for what is excluded", () => {
  const link = "[b](../docs/b.md)\n";
  const project = new Project({ ".git/HEAD": "", "docs/b.md": "", "other/a.md": link, "node_modules/a.md": link });
  project.run("move b.md c.md", { cwd: "docs" });
  expect([project.read("other/a.md"), project.read("node_modules/a.md")]).toEqual(["[b](../docs/c.md)\n", link]);
});

test("keeps a file's encoding and line endings", () => {
  const encoded = (name) => Buffer.from(`\uFEFFé 😀\r\n\r\n[b](${name})\r\n`, "utf16le");
  const project = new Project({ "a.md": encoded("b.md"), "b.md": "" });
  project.run("move b.md c.md");
  expect(project.bytes("a.md")).toEqual(encoded("c.md"));
});

describe("changes nothing", () => {
  test.each([
    ["move a.md b.md", "b.md exists already"],
    ["move a.md docs", "docs/a.md exists already"],
    ["move a.md dangling.md", "dangling.md exists already"],
    ["move gone.md c.md", "gone.md: no such file"],
    ["move a.md .", "a.md is there already"],
    ["move docs docs/inner", "into itself"],
    ["move a.md b.md/c.md", "a.md cannot be moved"],
    ["move a.md", "two paths"],
  ])("for %s", (args, message) => {
    const project = new Project({ ...LINKED, "docs/a.md": "kept" });
    symlinkSync("nowhere", project.path("dangling.md"));
    expect(project.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(["a.md", "b.md", "docs/a.md"].map((name) => project.read(name))).toEqual([...Object.values(LINKED), "kept"]);
  });

  test("if a file with a link is read-only, or not in its encoding", () => {
    const project = new Project({
      ...LINKED,
      "c.md": "[b](b.md)\n",
      "d.md": Buffer.from("\n\xe9 [b](b.md)\n", "latin1"),
    });
    chmodSync(project.path("c.md"), 0o444);
    const { status, stderr } = project.run("move b.md e.md");
    expect([status, ...stderr.trimEnd().split("\n")]).toEqual([
      2,
      "c.md: error[not-updated]: the file is read-only",
      expect.stringMatching(/^d\.md:2: error\[not-updated\]: not valid UTF-8/),
      "error: Nothing was moved or changed.",
    ]);
    expect([existsSync(project.path("e.md")), project.read("a.md")]).toEqual([false, LINKED["a.md"]]);
  });
});

test.skipIf(process.platform === "win32")(
  "a write that fails after the move is told apart from those that were done",
  () => {
    const large = `[b](b.md)\n\n${"words ".repeat(2000)}\n`;
    const project = new Project({ ...LINKED, "large.md": large });
    const launcher = ["sh", "-c", `trap '' XFSZ; ulimit -f 4; exec "$@"`, "sh", process.execPath, BIN];
    const { status, stderr } = project.run("move b.md c.md", { launcher });
    expect([status, ...stderr.trimEnd().split("\n")]).toEqual([
      2,
      "large.md: error[not-updated]: not written: file too large",
      "error: Moved b.md to c.md, and updated 1 link in 1 file:",
      "error:   a.md",
      "error: Not updated, 1 link in 1 file:",
      "error:   large.md",
    ]);
    expect([project.list(), project.read("large.md")]).toEqual([["a.md", "c.md", "large.md"], large]);
  },
);
