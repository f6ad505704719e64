import { buildSync } from "esbuild";
import { cpSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bytecodeFolderName } from "../src/bin/chunk-format";
import { BIN, MESSY, Project, TIDY } from "./project";

const SPY = `
  const vm = require("vm"), loaded = [];
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      loaded.push(require("path").basename(options.filename) + (this.cachedDataRejected ? " (compiled)" : ""));
    }
  };
  const costly = /^NativeModule (child_process|crypto|os|stream|tty|v8|worker_threads)$/;
  const before = process.moduleLoadList.length;
  process.on("exit", () => {
    const builtIn = process.moduleLoadList.slice(before).filter((name) => costly.test(name));
    require("fs").writeFileSync("loaded.json", JSON.stringify([...loaded, ...builtIn]));
  });`;

test.each(["format .", "format"])("%s loads only its own chunk, from bytecode", (args) => {
  // A repository ends the search for a site, which would else find one that lies in the temporary folder.
  const project = new Project({ "a.md": MESSY, "package.json": "{}", ".git/HEAD": "", "spy.cjs": SPY });
  project.run(args, { input: MESSY, launcher: [process.execPath, "--require", "./spy.cjs", BIN] });
  expect(JSON.parse(project.read("loaded.json"))).toEqual(["bin-main.cjs", "commands-format.cjs"]);
});

test.each([
  ["format --flavor quarto", "---\na: 1\n---\n", []],
  ["format --flavor quarto", "---\na:   1\n---\n", ["yaml.cjs"]],
  ["format", "---\na:   1\n---\n", []],
  ["format --html-tables", MESSY, []],
  ["format --html-tables", "<table><tr><td>a</table>\n", ["parse5.cjs"]],
])("%s on %j loads the parsers %j", (args, input, parsers) => {
  const project = new Project({ "spy.cjs": SPY });
  project.run(args, { input, launcher: [process.execPath, "--require", "./spy.cjs", BIN] });
  expect(JSON.parse(project.read("loaded.json")).filter((name) => /^(?:yaml|parse5)/.test(name))).toEqual(parsers);
});

test.each(["with", "without"])("a copy of the folder runs alone, %s bytecode for this Node", (bytecode) => {
  const project = new Project({ "a.md": MESSY, "mdfix.toml": 'exclude = ["bin/"]', ".gitignore": "x" });
  cpSync(dirname(BIN), project.path("bin"), { recursive: true });
  if (bytecode === "without") rmSync(project.path(`bin/${bytecodeFolderName()}`), { recursive: true });
  const launcher = [process.execPath, "bin/mdfix.cjs"];
  const { status, stdout } = project.run("format --check --encoding latin1 .", { launcher });
  expect([status, stdout]).toEqual([1, expect.stringContaining(`+${TIDY}`)]);
});

test("a chunk that was edited, or has lost its bytecode, runs from its source", () => {
  const project = new Project();
  cpSync(dirname(BIN), project.path("bin"), { recursive: true });
  const run = (args: string) => project.run(args, { input: MESSY, launcher: [process.execPath, "bin/mdfix.cjs"] });
  project.write({ "bin/chunks/bin-main.cjs": project.read("bin/chunks/bin-main.cjs").replace("Usage", "USAGE") });
  rmSync(project.path(`bin/${bytecodeFolderName()}/commands-format.cjs.bin`));
  expect([run("--help").stdout.slice(0, 5), run("format").stdout]).toEqual(["USAGE", TIDY]);
});

test("the library bundles for a browser, and runs without Node's globals", () => {
  const entryPoints = [fileURLToPath(new URL("../dist/index.js", import.meta.url))];
  const { outputFiles } = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "mdfix",
  });
  expect(runInNewContext(`${outputFiles[0]!.text}; mdfix.format(text)`, { text: MESSY })).toBe(TIDY);
});
