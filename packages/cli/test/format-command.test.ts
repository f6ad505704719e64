import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { BIN, MESSY, messyFiles, Project, PROSE, PROSE_AT_20, TIDY } from "./project";

describe("standard input", () => {
  test.each(["format", "format -"])("%s prints the result and nothing else", (args) => {
    const project = new Project();
    expect(project.run(args, { input: MESSY })).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
    expect(project.run(args, { input: TIDY }).stdout).toBe(TIDY);
    expect(project.list()).toEqual([]);
  });

  test("takes its settings from --stdin-filename", () => {
    const project = new Project({ "sub/mdfix.toml": "line-width = 20" });
    expect(project.run("format --stdin-filename sub/new.md", { input: PROSE }).stdout).toBe(PROSE_AT_20);
  });

  test("is echoed if --force-exclude excludes its name", () => {
    const { stdout } = new Project().run("format --force-exclude --stdin-filename LICENSE.md", { input: MESSY });
    expect(stdout).toBe(MESSY);
  });

  test("passes whole through a pipe that fills up", () => {
    const input = "A paragraph.\n\n".repeat(50_000) + "End.\n";
    expect(new Project().run("format", { input }).stdout).toBe(input);
  });
});

describe("files", () => {
  test("are formatted in place, with a summary", () => {
    const project = new Project({ "a.md": MESSY, "b.md": TIDY });
    expect(project.run("format .")).toMatchObject({ status: 0, stdout: "", stderr: "1 file changed, 1 unchanged\n" });
    expect(project.read("a.md")).toBe(TIDY);
  });

  test("--check prints a diff, writes nothing and exits 1", () => {
    const project = new Project({ "a.md": MESSY });
    expect(project.run("format --check --quiet a.md")).toMatchObject({
      status: 1,
      stdout: "--- a.md\n+++ a.md\n@@ -1,1 +1,1 @@\n-*   a\n+- a\n",
      stderr: "",
    });
    expect(project.read("a.md")).toBe(MESSY);
    expect(project.run("format --check --color always a.md").stdout).toContain("\x1b[32m+- a\x1b[0m");
  });

  test("one that is missing does not stop the others", () => {
    const project = new Project({ "a.md": MESSY });
    const { status, stderr } = project.run("format gone.md a.md");
    expect(status).toBe(2);
    expect(stderr).toContain("gone.md: error[unreadable]: no such file or directory\n");
    expect(project.read("a.md")).toBe(TIDY);
  });

  test("--range formats only the blocks on those lines", () => {
    const project = new Project({ "a.md": "*  a\n\n#   b\n\n*  c\n" });
    project.run("format --range 3:3 a.md");
    expect(project.read("a.md")).toBe("*  a\n\n# b\n\n*  c\n");
  });
});

describe("threads", () => {
  const names = Array.from({ length: 1500 }, (_, index) => `${String(index).padStart(4, "0")}.md`);

  test("leave the output in the order of the files", () => {
    const project = new Project({ ...messyFiles(names), "0700.md": Buffer.from([0xff]) });
    const alone = project.run("format --check --jobs 1 .");
    expect(alone.stderr).toMatch(/^0700\.md:1: error.*\n1499 files would change, 0 unchanged, 1 failed\n$/);
    expect(project.run("format --check --jobs 3 .")).toEqual(alone);
  });

  test("share the work and the settings", () => {
    // The main thread stalls before each file until a worker has opened one, however fast either is.
    const stall = `
      const fs = require("fs"), open = fs.openSync, { isMainThread } = require("worker_threads");
      fs.openSync = (path, ...rest) => {
        if (String(path).endsWith(".md") && !fs.existsSync("worker-ran")) {
          if (isMainThread) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
          else fs.writeFileSync("worker-ran", "");
        }
        return open(path, ...rest);
      };`;
    const project = new Project({ ...Object.fromEntries(names.map((name) => [name, PROSE])), "stall.cjs": stall });
    const launcher = [process.execPath, "--require", "./stall.cjs", BIN];
    expect(project.run("format --jobs 2 --line-width 20 .", { launcher }).stderr).toBe(
      "1500 files changed, 0 unchanged\n",
    );
    expect(project.list()).toContain("worker-ran");
    expect(new Set(names.map((name) => project.read(name)))).toEqual(new Set([PROSE_AT_20]));
  });
});

test("a closed pipe ends the run quietly", async () => {
  const child = new Project({ "a.md": `${MESSY}\n`.repeat(50_000) }).start("format --check a.md");
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([1, null]);
  expect(stderr).toBe("");
});

test("a full standard output is an error", () => {
  const launcher = ["sh", "-c", 'exec "$@" >/dev/full', "sh", process.execPath, BIN];
  const { status, stderr } = new Project().run("format", { input: MESSY, launcher });
  expect([status, stderr]).toEqual([2, "error: cannot write to standard output: no space left on device\n"]);
});

test("--version and --help", () => {
  const project = new Project();
  expect(project.run("--version").stdout).toBe(`mdfix ${version}\n`);
  expect(project.run("--help").stdout).toMatch(/^Usage: mdfix[^]*\n {2}format /);
  expect(project.run("format -h").stdout).toMatch(/^Usage: mdfix format[^]*--line-width N/);
});

test.each([
  ["format --chekc", 'unknown flag --chekc; did you mean "--check"?'],
  ["format --line-width", "--line-width needs a value"],
  ["format --line-width wide", '--line-width: "line-width" must be a whole number from 1'],
  ["format --wrap sentense", 'did you mean "sentence"?'],
  ["format --flavor gmf", 'did you mean "gfm"?'],
  ["format --check=yes", "--check takes no value"],
  ["format --color red", "--color must be one of auto, always, never"],
  ["format --jobs many a.md", "--jobs must be a whole number"],
  ["format --range 5:2", "--range needs a first and a last line"],
  ["format --range 1:2 .", "--range needs one file, not 2"],
  ["format a.md -", "either paths or standard input"],
  ["format --config a.toml --isolated", "exclude each other"],
  ["format --config gone.toml", "gone.toml: no such file or directory"],
  ["format --encoding windows-125", 'unknown encoding "windows-125"; did you mean "windows-1252"?'],
  ["--frobnicate .", "unknown flag --frobnicate; see --help"],
  ["format --version", "unknown flag --version; see --help"],
  ["--in-place format .", 'put the command "format" before its flags'],
  ["fromat", 'did you mean "format"?'],
])("%s is refused", (args, message) => {
  const project = new Project(messyFiles(["a.md", "b.md"]));
  const { status, stdout, stderr } = project.run(args);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect([status, stdout, project.read("a.md")]).toEqual([2, "", MESSY]);
});
