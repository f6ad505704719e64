import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { markdownReport } from "../src/inspect/self-checks";
import { MESSY, Project, PROSE, PROSE_AT_20, TIDY } from "./project";

describe("global flags", () => {
  test.each(["--config p.toml format", "--config=p.toml -j0 -q --no-color format", "-j 0 -v format --config p.toml"])(
    "%s",
    (args) => {
      const project = new Project({ "p.toml": "line-width = 20" });
      expect(project.run(args, { input: PROSE })).toMatchObject({ status: 0, stdout: PROSE_AT_20 });
    },
  );

  test("a flag's value is not taken for the command", () => {
    const project = new Project({ lint: "line-width = 20" });
    expect(project.run("--config lint format", { input: PROSE }).stdout).toBe(PROSE_AT_20);
  });

  test.each(["clean", "parse", "lint", "debug format"])("%s takes them all", (command) => {
    const flags = "--isolated --flavor gfm --stdin-filename a.md --no-cache --cache-dir c -j 1 --color never -v";
    expect(new Project().run(`${flags} ${command}`).status).toBe(0);
  });

  test("--no-color wins over the environment, and -q excludes -v", () => {
    const project = new Project({ "a.md": MESSY });
    expect(project.run("format --check --no-color a.md", { env: { FORCE_COLOR: "1" } }).stdout).toMatch(/^--- a/);
    expect(project.run("-q format -v a.md").status).toBe(2);
  });
});

test("a file whose name starts with a dash is no flag", () => {
  const project = new Project({ "-j.md": MESSY });
  expect([project.run("format -j.md").status, project.read("-j.md")]).toEqual([0, TIDY]);
});

test("Panache's variables choose the cache and the jobs", () => {
  const project = new Project({ "a.md": TIDY });
  project.run("format a.md", { env: { PANACHE_NO_CACHE: "true" } });
  expect(project.list()).toEqual(["a.md"]);
  project.run("format a.md", { env: { PANACHE_CACHE_DIR: "kept" } });
  expect(project.list()).toEqual(["a.md", "kept"]);
  expect(project.run("format a.md", { env: { PANACHE_JOBS: "x" } }).stderr).toContain("PANACHE_JOBS must be");
});

test("clean measures, and deletes the caches of all folders", () => {
  const project = new Project({ "a.md": TIDY, "sub/a.md": TIDY });
  for (const cwd of [".", "sub"]) project.run("format a.md", { cwd });
  const { stdout } = project.run("clean --all --dry-run");
  expect(stdout).toMatch(/^Would delete the cache in \.mdfix-cache \(2 files, \d+ bytes\)\n.* sub\/\.mdfix-cache /);
  expect(project.run("clean -v").stderr).toMatch(/^Deleted the cache in \.mdfix-cache \(2 files, /);
  expect(project.list("sub")).toEqual([".mdfix-cache", "a.md"]);
  project.run("clean --all");
  expect(project.list("sub")).toEqual(["a.md"]);
});

test("lsp --debug logs the messages of both sides", () => {
  const project = new Project();
  const input = [
    { jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } },
    { jsonrpc: "2.0", id: 2, method: "shutdown" },
  ].map((message) => `Content-Length: ${JSON.stringify(message).length}\r\n\r\n${JSON.stringify(message)}`);
  const server = project.start("lsp --debug", { XDG_STATE_HOME: project.path("state") });
  server.stdin.write(input.join(""));
  return expect
    .poll(() => project.read("state/mdfix/lsp-debug.log"), { timeout: 10_000 })
    .toMatch(/ in \{.*"initialize"[^]* out \{.*"capabilities"/)
    .finally(() => server.stdin.end());
});

describe("parse", () => {
  test("lists blocks and inlines with their offsets", () => {
    expect(new Project().run("parse", { input: "# A\n\n> *b `c`*\n> d\n" }).stdout).toBe(`document@0..19
  heading@0..3 level=1
    text@2..3 "A"
  blockquote@5..18
    paragraph@7..18
      emphasis@7..14
        text@7..10 "*b "
        code@10..13 "\`c\`"
        text@13..14 "*"
      text@14..18 "\\nd"
`);
  });

  test("prints and saves JSON, but never over the document", () => {
    const project = new Project({ "a.qmd": "::: x\n:::\n" });
    const { stdout } = project.run("parse --to json --json tree.json a.qmd");
    expect(JSON.parse(stdout).children[0].kind).toBe("div");
    expect(project.read("tree.json")).toBe(stdout);
    expect(project.run("parse --json a.qmd a.qmd").status).toBe(2);
    expect(project.read("a.qmd")).toBe("::: x\n:::\n");
  });

  test("bears inlines nested without end", () => {
    const input = `${"*a **a ".repeat(5000)}b${" a** a*".repeat(5000)}`;
    expect(new Project().run("parse --to json", { input }).status).toBe(0);
  });

  test("says that Pandoc's trees are not built", () => {
    expect(new Project().run("parse --to pandoc-ast").stderr).toContain("run pandoc -t native");
  });
});

describe("debug format", () => {
  test("checks files without changing them, and saves each pass on request", () => {
    const project = new Project({ "a.md": MESSY });
    const { status, stdout } = project.run("debug format --json --dump-dir out .");
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { files: 1, failures: [] }]);
    expect(existsSync(project.path("out"))).toBe(false);

    project.run("debug format --checks idempotency --dump-dir out --dump-passes a.md");
    expect(project.list("out")).toEqual(["1-a.input.md", "1-a.once.md", "1-a.twice.md"]);
    expect([project.read("a.md"), project.read("out/1-a.once.md")]).toEqual([MESSY, TIDY]);
  });

  test("the report keeps a name and a diff as code", () => {
    const failure = { file: "`a`.md", check: "idempotency", flavor: "gfm", diff: "-```\n+````\n" };
    expect(markdownReport("1 failure", "1.0.0", [failure])).toContain(
      "## `` `a`.md ``: idempotency\n\nRead as gfm.\n\n`````diff\n-```\n+````\n`````\n",
    );
  });
});
