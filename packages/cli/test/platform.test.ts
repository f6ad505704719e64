// What differs on Windows, by `path.win32` and injected errors. Every test here also runs on Windows itself.
import { posix, win32 } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { parseGlob } from "../src/files/patterns";
import { pathWithin, programFileNames, renameOver, searchPathOf, treeKiller, withSearchPath } from "../src/platform";
import { BIN, fenced, MESSY, Project, TIDY } from "./project";

test.each([
  ["C:\\Repo", "c:\\repo\\Docs\\a.md", win32, "Docs/a.md"],
  ["c:\\", "C:\\a.md", win32, "a.md"],
  ["\\\\host\\share", "\\\\HOST\\share\\a.md", win32, "a.md"],
  ["C:\\repo", "D:\\repo\\a.md", win32, undefined],
  ["C:\\repo", "C:\\repository\\a.md", win32, undefined],
  ["/repo", "/Repo/a.md", posix, undefined],
  ["/repo", "/repo/a\\b.md", posix, "a\\b.md"],
])("within %s lies %s", (folder, path, platform, relative) => {
  expect(pathWithin(folder, path, platform)).toBe(relative);
});

test("a backslash in a glob parts names on Windows, and escapes elsewhere", () => {
  const glob = parseGlob("C:\\my (docs)\\**\\*.md", win32);
  expect([glob.base, glob.matches("a/b.md"), glob.matches("a/b.txt")]).toEqual(["C:/my (docs)/", true, false]);
  expect(parseGlob("docs\\*.md", win32)).toMatchObject({ base: "docs/", depth: 0 });
  expect(parseGlob("docs\\*.md", posix)).toBeUndefined();
});

test("a command stands for a file with one of the extensions of PATHEXT", () => {
  const env = { PATHEXT: ".EXE;.CMD;" };
  expect(programFileNames("eslint", env, win32)).toEqual(["eslint.exe", "eslint.cmd"]);
  expect(programFileNames("tool.CMD", env, win32)).toEqual(["tool.CMD"]);
  expect(programFileNames("python3.12", env, win32)).toEqual(["python3.12.exe", "python3.12.cmd"]);
  expect(programFileNames("eslint", env, posix)).toEqual(["eslint"]);
});

test("a child gets one PATH, however Windows spelt it", () => {
  expect(searchPathOf({ PATH: 'C:\\a;;"C:\\b c"' }, win32)).toEqual(["C:\\a", "C:\\b c"]);
  expect(withSearchPath(["a", "b"], { Path: "old", X: "1" }, win32)).toEqual({ PATH: "a;b", X: "1" });
});

test("taskkill comes from the system's folder", () => {
  expect(treeKiller({ SystemRoot: "D:\\Win" }, win32)).toEqual(["D:\\Win\\System32\\taskkill.exe", "/T", "/F", "/PID"]);
  expect(treeKiller({}, posix)).toBeUndefined();
});

describe("a rename", () => {
  function failing(code, times, platform) {
    const rename = vi.fn(() => {
      if (rename.mock.calls.length <= times) throw Object.assign(new Error(code), { code, syscall: "rename" });
    });
    return { rename, pause: vi.fn(), platform };
  }

  test.each(["EPERM", "EBUSY", "EACCES"])("is tried again after %s on Windows", (code) => {
    const system = failing(code, 3, win32);
    renameOver("a", "b", undefined, system);
    expect([system.rename.mock.calls.length, system.pause.mock.calls.flat()]).toEqual([4, [5, 10, 20]]);
  });

  test.each([
    ["EPERM", win32, 10],
    ["ENOSPC", win32, 1],
    ["EPERM", posix, 1],
  ])("gives up on %s", (code, platform, tries) => {
    const system = failing(code, Infinity, platform);
    expect(() => renameOver("a", "b", undefined, system)).toThrow(code);
    expect(system.rename).toHaveBeenCalledTimes(tries);
  });

  test("does not overwrite what was saved during a pause", () => {
    const system = failing("EPERM", 1, win32);
    expect(() => renameOver("a", "b", () => expect.unreachable("changed"), system)).toThrow("changed");
    expect(system.rename).toHaveBeenCalledTimes(1);
  });
});

const SHIM_SETTINGS = '[formatters]\njs = "prettier"\nprettier.args = ["a b", "& echo %PATH%"]';

test.runIf(process.platform !== "win32")("a .cmd shim goes to cmd.exe with its arguments escaped", () => {
  const project = new Project({ "mdfix.toml": `${SHIM_SETTINGS}\nprettier.cmd = "prettier.cmd"` });
  project.write({ "windows.cjs": 'Object.defineProperty(process, "platform", { value: "win32" });' });
  project.writeProgram("node_modules/.bin/prettier.cmd", "");
  project.write({ "node_modules/.bin/prettier.cmd": "@echo off\r\n" });
  project.writeProgram("cmd", 'console.log(process.argv.slice(2).join(" "))');
  const launcher = [process.execPath, "--require", "./windows.cjs", BIN];
  const { stdout } = project.run("format", {
    input: fenced("js", "a"),
    launcher,
    env: { comspec: project.path("cmd") },
  });
  expect(stdout).toMatch(/ \/c ""\S+prettier\.cmd" "a b" "& echo /);
  expect(stdout).not.toContain("echo %PATH%");
});

test("the command finds npm's shim, takes this system's glob, and writes", () => {
  const project = new Project({
    "mdfix.toml": SHIM_SETTINGS,
    "docs/a.md": `${MESSY}\n${fenced("js", "a")}`,
    "node_modules/.bin/prettier.cmd": `@"${process.execPath}" "%~dp0\\prettier" %*\r\n`,
  });
  project.writeProgram("node_modules/.bin/prettier", "console.log(JSON.stringify(process.argv.slice(2)))");
  expect(project.run(["format", project.path("docs/*.md")]).status).toBe(0);
  expect(project.read("docs/a.md")).toBe(`${TIDY}\n${fenced("js", '["a b","& echo %PATH%"]')}`);
});
