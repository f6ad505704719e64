import { expect, test } from "vitest";
import { Project } from "./project";

const LINES = "Dig the bed\nRake it level\n";

test("config names the site, and a named flavor keeps the site's extensions", () => {
  const project = new Project({ "mkdocs.yml": "markdown_extensions: [nl2br]\n" });
  const { stdout } = project.run("config --flavor gfm docs/a.md");
  expect(stdout).toContain('# Site: MkDocs, by mkdocs.yml\nflavor = "gfm"  # --flavor\n');
  expect(stdout).toContain("extensions.hard-line-breaks = true  # the site's settings\n");
  expect(project.run("config README.md").stdout).not.toContain("# Site");
});

test("settings that do not parse give one warning, and the cautious reading", () => {
  const nested = "- a\n    - b\n";
  const project = new Project({
    "mkdocs.yml": "docs_dir: pages\nnav: {\n",
    "pages/a.md": nested,
    "pages/b.md": nested,
  });
  const { status, stderr } = project.run("format .");
  expect([status, stderr.match(/mkdocs\.yml:\d+: /g)?.length, project.read("pages/a.md")]).toEqual([0, 1, nested]);
  expect(project.run("format --flavor mkdocs .").stderr).not.toContain("mkdocs.yml");
});

test("settings in UTF-16 are read", () => {
  const project = new Project({ "mkdocs.yml": Buffer.from("\uFEFFdocs_dir: pages\n", "utf16le"), "pages/a.md": "" });
  expect(project.run("config pages/a.md").stdout).toContain('flavor = "mkdocs"');
});

test("a change to a site's settings reaches the cache", () => {
  const project = new Project({ ".obsidian/app.json": "{}", "a.md": LINES });
  expect(project.run("format --check .").status).toBe(0);
  project.write({ ".obsidian/app.json": '{"strictLineBreaks": true}' });
  expect(project.run("format --check .").status).toBe(1);
});

test("a site that appears reaches the linter's cache", () => {
  const project = new Project({ "a.md": "# 1. Dig\n\nSee [above](#1-dig).\n" });
  expect(project.run("lint .").status).toBe(0);
  project.write({ ".vitepress/config.js": "" });
  expect(project.run("lint .").stdout).toContain("did you mean '#_1-dig'?");
});
