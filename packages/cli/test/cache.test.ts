import { statSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { digestOf } from "../src/run/cache";
import { fenced, MESSY, Project, PROSE, scriptFormatter, TIDY } from "./project";

const shardsOf = (project: Project): string[] =>
  project
    .list(".mdfix-cache")
    .filter((name) => name.endsWith(".json"))
    .map((name) => `.mdfix-cache/${name}`);

test("records only files that were formatted already, and hides from git", () => {
  const project = new Project({ "a.md": MESSY, "b.md": TIDY });
  project.run("format .");
  expect(Object.keys(JSON.parse(project.read(shardsOf(project)[0]!)))).toEqual(["b.md"]);
  expect(project.read(".mdfix-cache/.gitignore")).toMatch(/^\*$/m);
});

test("a hit leaves the cache as it is", () => {
  const project = new Project({ "a.md": TIDY });
  project.run("format .");
  // A miss would record the file again, and that replaces the shard.
  const shard = project.path(shardsOf(project)[0]!);
  utimesSync(shard, 1000, 1000);
  expect(project.run("format --check .").status).toBe(0);
  expect(statSync(shard).mtimeMs).toBe(1_000_000);
});

test("misses when the settings change, or the contents at the same size and time", () => {
  const project = new Project({ "a.md": PROSE, "b.md": "- a\n" });
  utimesSync(project.path("b.md"), 1000, 1000);
  expect(project.checked(".")).toEqual([]);
  expect(project.checked("--line-width 20 a.md")).toEqual(["a.md"]);
  project.write({ "b.md": "* a\n" });
  utimesSync(project.path("b.md"), 1000, 1000);
  expect(project.checked(".")).toEqual(["b.md"]);
});

test("misses for another build", () => {
  const digests = ["one", "two"].map((BUILD_ID) => {
    Object.assign(globalThis, { BUILD_ID });
    return digestOf(Buffer.from(TIDY), {} as never);
  });
  expect(digests[0]).not.toBe(digests[1]);
});

test("records nothing after --range or an external formatter", () => {
  const project = new Project({
    "a.md": `# a\n\n${MESSY}`,
    "b.md": fenced("x", "same"),
    "mdfix.toml": scriptFormatter("x", "process.stdin.pipe(process.stdout)"),
  });
  expect([project.checked("--range 1:1 a.md"), project.checked("b.md")]).toEqual([[], []]);
  expect(project.list()).not.toContain(".mdfix-cache");
});

test.each(["", "{ oops", "null", '{"a.md":1}', '{"a.md":"0"}'])("a shard that holds %j is a miss", (garbage) => {
  const project = new Project({ "a.md": TIDY });
  project.run("format .");
  project.write({ [shardsOf(project)[0]!]: garbage, "a.md": MESSY });
  expect(project.run("format .")).toMatchObject({ status: 0, stderr: "1 file changed, 0 unchanged\n" });
});

test("a cache that cannot be written is a miss", () => {
  const project = new Project({ "a.md": TIDY, ".mdfix-cache": "a file is in the way" });
  expect(project.run("format .")).toMatchObject({ status: 0, stderr: "0 files changed, 1 unchanged\n" });
});

test("--no-cache and MDFIX_NO_CACHE turn it off", () => {
  const project = new Project({ "a.md": TIDY });
  project.run("format --no-cache .");
  project.run("format .", { env: { MDFIX_NO_CACHE: "1" } });
  expect(project.list()).toEqual(["a.md"]);
});

test.each([
  ["", "", ".mdfix-cache"],
  ['cache-dir = "../set"', "", "set"],
  ['cache-dir = "../set"', " --cache-dir ../flag", "flag"],
])("with %j and %j it lies in %s until clean", (settings, flags, folder) => {
  const project = new Project({ "sub/a.md": TIDY, "mdfix.toml": settings });
  project.run(`format .${flags}`, { cwd: "sub" });
  expect(project.list()).toEqual([folder, "mdfix.toml", "sub"].sort());
  expect(project.run(`clean${flags}`, { cwd: "sub" }).status).toBe(0);
  expect(project.list()).toEqual(["mdfix.toml", "sub"]);
});

test("a folder that holds other things is neither hidden from git nor deleted", () => {
  const project = new Project({ "a.md": TIDY, "data.json": "{}" });
  project.run("format --cache-dir . .");
  expect(project.list()).toHaveLength(3);
  project.run("clean --cache-dir .");
  expect(project.list()).toEqual(["a.md", "data.json"]);
});
