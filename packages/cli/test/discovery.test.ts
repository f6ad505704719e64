import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { MESSY, messyFiles, Project, TIDY } from "./project";

test("a folder yields Markdown in any letter case, by name and files first", () => {
  const documents = ["B.MD", "a.markdown", "c.mdown", "d.mkd", "e.mdx", "f.qmd", "g.rmd", ".github/a.md", "a/z.Rmd"];
  const others = ["a.txt", "LICENSE.md", "a/node_modules/x/a.md", "build/a.md", ".git/a.md"];
  expect(new Project(messyFiles([...documents, ...others])).checked(".")).toEqual(documents);
});

test("nested .gitignore files apply as in git, also from above the named folder", () => {
  const project = new Project({
    ...messyFiles(["top.md", "own.md", "gen/a.md", "sub/top.md", "sub/x.tmp.md", "sub/keep.tmp.md", "sub/gen/a.md"]),
    ".git/info/exclude": "own.md\n",
    ".gitignore": "\uFEFF/top.md\r\n*.tmp.md\r\ngen/\r\n",
    "sub/.gitignore": "!keep.tmp.md\n!gen/\n",
  });
  const kept = ["sub/keep.tmp.md", "sub/top.md", "sub/gen/a.md"];
  expect(project.checked(".")).toEqual(kept);
  expect(project.checked(".", { cwd: "sub" }).map((name) => `sub/${name}`)).toEqual(kept);
});

test.each([
  ['exclude = ["docs/"]', ["LICENSE.md", "a.md", "b.qmd", "build/a.md"]],
  ['extend-exclude = ["/a.md", "*.qmd"]', ["docs/a.md"]],
  ['extend-exclude = ["!build/", "docs/**"]', ["a.md", "b.qmd", "build/a.md"]],
  ['include = ["*.qmd"]', ["b.qmd"]],
  ['include = ["docs/**"]', ["docs/a.md"]],
  ['include = ["*.md"]\nextend-exclude = ["docs"]', ["a.md"]],
  ['extend-include = ["*.txt"]', ["a.md", "b.qmd", "docs/a.md", "docs/c.txt"]],
])("%s", (settings, expected) => {
  const files = messyFiles(["LICENSE.md", "a.md", "b.qmd", "build/a.md", "docs/a.md", "docs/c.txt"]);
  expect(new Project({ ...files, "mdfix.toml": settings }).checked(".")).toEqual(expected);
});

test("patterns start at a settings file that was found, and at the working directory for --config", () => {
  const project = new Project({ ...messyFiles(["a.md", "sub/a.md"]), "sub/mdfix.toml": 'exclude = ["/a.md"]' });
  expect(project.checked(".")).toEqual(["a.md"]);
  expect(project.checked("--config sub/mdfix.toml .")).toEqual(["sub/a.md"]);
});

test("a named path is taken though excluded, unless --force-exclude is given", () => {
  const project = new Project({
    ...messyFiles(["a.md", "gen/deep/a.md", "tmp/a.md", "tmp/b.log.md"]),
    "mdfix.toml": 'extend-exclude = ["gen/"]',
    ".gitignore": "tmp/\n*.log.md\n",
  });
  expect(project.checked("a.md gen/deep/a.md tmp")).toEqual(["a.md", "gen/deep/a.md", "tmp/a.md"]);
  expect(project.checked("--force-exclude a.md gen/deep/a.md tmp tmp/a.md")).toEqual(["a.md"]);
  expect(project.run("format --force-exclude tmp/a.md")).toMatchObject({ status: 0, stderr: "" });
});

test("quoted globs", () => {
  const project = new Project(
    messyFiles(["a.md", "[b].md", "docs/c.md", "docs/d.txt", "docs/e/f.md", "node_modules/g.md"]),
  );
  expect(project.checked("*.md")).toEqual(["[b].md", "a.md"]);
  expect(project.checked("[b].md")).toEqual(["[b].md"]);
  expect(project.checked("**/{c,g}.md")).toEqual(["docs/c.md"]);
  expect(project.checked("docs/**")).toEqual(["docs/c.md", "docs/e/f.md"]);
  expect(project.checked("./docs/*.txt")).toEqual(["docs/d.txt"]);
  expect(project.run("format gone/*.md")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no file matches"),
  });
});

test("a named file that is not Markdown is skipped unless a flavor is given", () => {
  const project = new Project({ "a.py": MESSY });
  expect(project.run("format a.py").stderr).toContain("a.py: warning[not-markdown]");
  expect(project.read("a.py")).toBe(MESSY);
  project.run("format --flavor gfm a.py");
  expect(project.read("a.py")).toBe(TIDY);
});

test("a search follows no link, and a file counts once", () => {
  const project = new Project(messyFiles(["docs/a.md", "outside.md"]));
  symlinkSync("..", project.path("docs/loop"));
  symlinkSync("../outside.md", project.path("docs/link.md"));
  expect(project.checked("docs docs/a.md docs/loop/docs/a.md")).toEqual(["docs/a.md"]);
});
