import { chmodSync, chownSync, cpSync, linkSync, lstatSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, fenced, MESSY, Project, scriptFormatter, TIDY } from "./project";

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;

test("an unchanged file keeps its time", () => {
  const project = new Project({ "a.md": TIDY });
  utimesSync(project.path("a.md"), 1000, 1000);
  project.run("format a.md");
  expect(statSync(project.path("a.md")).mtimeMs).toBe(1_000_000);
});

test("the mode survives, and no temporary file is left", () => {
  const project = new Project({ "a.md": MESSY });
  chmodSync(project.path("a.md"), 0o766);
  project.run("format a.md");
  expect([project.read("a.md"), statSync(project.path("a.md")).mode & 0o777]).toEqual([TIDY, 0o766]);
  expect(project.list()).toEqual(["a.md"]);
});

test.runIf(isRoot)("the owner survives", () => {
  const project = new Project({ "a.md": MESSY });
  chownSync(project.path("a.md"), NOBODY, NOBODY);
  project.run("format a.md");
  expect(project.read("a.md")).toBe(TIDY);
  expect(statSync(project.path("a.md"))).toMatchObject({ uid: NOBODY, gid: NOBODY });
});

test("a symbolic link survives", () => {
  const project = new Project({ "real/a.md": MESSY });
  symlinkSync("real/a.md", project.path("link.md"));
  project.run("format link.md");
  expect([lstatSync(project.path("link.md")).isSymbolicLink(), project.read("real/a.md")]).toEqual([true, TIDY]);
});

test.each([
  ["shrinks", MESSY, TIDY],
  ["grows", "# a\nb", "# a\n\nb\n"],
])("a hard link survives when the file %s", (_, before, after) => {
  const project = new Project({ "a.md": before });
  linkSync(project.path("a.md"), project.path("b.md"));
  expect(project.run("format a.md").status).toBe(0);
  expect([project.read("b.md"), project.list()]).toEqual([after, ["a.md", "b.md"]]);
});

test("a read-only file is reported", () => {
  const project = new Project({ "a.md": MESSY });
  chmodSync(project.path("a.md"), 0o444);
  const { status, stderr } = project.run("format a.md");
  expect(stderr).toContain("a.md: error[unwritable]: not written: the file is read-only");
  expect([status, project.read("a.md")]).toEqual([2, MESSY]);
});

test("a file or folder that may not be read is reported, and the others are done", () => {
  const project = new Project({ "docs/a.md": MESSY, "docs/b.md": MESSY, "docs/c/d.md": MESSY });
  // Root may read anything, so it runs copies of Node and the bundle as another user.
  cpSync(dirname(BIN), project.path("bin"), { recursive: true });
  cpSync(process.execPath, project.path("bin/node"));
  const modes = { ".": 0o755, docs: 0o777, "docs/a.md": 0, "docs/b.md": 0o666, "docs/c": 0 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(project.path(name), mode);
  const launcher = [project.path("bin/node"), "bin/mdfix.cjs"];
  // Some builds of Node keep their libraries beside the original.
  const env = { LD_LIBRARY_PATH: `${dirname(process.execPath)}/../lib` };
  const { status, stderr } = project.run("format docs", { launcher, env, uid: isRoot ? NOBODY : undefined });
  chmodSync(project.path("docs/c"), 0o755);
  expect(stderr).toContain("docs/a.md: error[unreadable]: permission denied");
  expect(stderr).toContain("docs/c: error[unreadable]: permission denied");
  expect([status, project.read("docs/b.md"), statSync(project.path("docs/b.md")).uid]).toEqual([
    2,
    TIDY,
    process.getuid!(),
  ]);
});

test("a file that changed since it was read is not overwritten", () => {
  const editMeanwhile = 'fs.writeFileSync("a.md", "edited"); console.log("new")';
  const project = new Project({ "a.md": fenced("x", "old"), "mdfix.toml": scriptFormatter("x", editMeanwhile) });
  const { status, stderr } = project.run("format a.md");
  expect(stderr).toContain("not written: the file changed since it was read");
  expect([status, project.read("a.md"), project.list()]).toEqual([2, "edited", ["a.md", "mdfix.toml"]]);
});

describe.each(["one name", "two names"])("a file with %s stays whole", (names) => {
  const long = `${MESSY}\n${"Text.\n\n".repeat(5000)}`;
  const create = (): Project => {
    const project = new Project({ "docs/a.md": long });
    if (names === "two names") linkSync(project.path("docs/a.md"), project.path("b.md"));
    return project;
  };

  test("when there is no room for the new one", () => {
    const project = create();
    const launcher = ["sh", "-c", 'trap "" XFSZ; ulimit -f 8; exec "$@"', "sh", process.execPath, BIN];
    const { status, stderr } = project.run("format docs", { launcher });
    expect(stderr).toContain("docs/a.md: error[unwritable]: not written: file too large");
    expect([status, project.read("docs/a.md"), project.list("docs")]).toEqual([2, long, ["a.md"]]);
  });

  test("when the process is killed in the middle of a write", () => {
    const project = create();
    const killMidWrite = `
      const fs = require("fs"), write = fs.writeSync;
      fs.writeSync = (descriptor, bytes) => { write(descriptor, bytes, 0, 100); process.kill(process.pid, "SIGKILL"); };`;
    project.write({ "kill.cjs": killMidWrite });
    const { signal } = project.run("format docs", { launcher: [process.execPath, "--require", "./kill.cjs", BIN] });
    expect([signal, project.read("docs/a.md")]).toEqual(["SIGKILL", long]);
    expect(project.run("format docs").stderr).toBe("1 file changed, 0 unchanged\n");
  });
});

test("a file with two names is restored when the disk fills while it grows", () => {
  const fillUp = `
    const fs = require("fs"), write = fs.writeSync;
    let isFull = false;
    fs.writeSync = (descriptor, bytes, offset, length, position) => {
      if (!(position > 0)) return write(descriptor, bytes, offset, length, position);
      if (isFull) return write(fs.openSync("/dev/full", "w"), bytes);
      isFull = true;
      return write(descriptor, bytes, offset, 1, position);
    };`;
  const project = new Project({ "docs/a.md": "# a\nb", "full.cjs": fillUp });
  linkSync(project.path("docs/a.md"), project.path("b.md"));
  const { stderr } = project.run("format docs", { launcher: [process.execPath, "--require", "./full.cjs", BIN] });
  expect(stderr).toContain("not written: no space left on device\n");
  expect([project.read("b.md"), project.list("docs")]).toEqual(["# a\nb", ["a.md"]]);
});
