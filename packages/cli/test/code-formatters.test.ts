import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { checkFormatters } from "../src/external/formatter-chains";
import { runTool } from "../src/external/run-tool";
import { createToolPool } from "../src/external/tool-pool";
import { fenced, Project, scriptFormatter } from "./project";

const UPPER_CASE = 'process.stdout.write(fs.readFileSync(0, "utf8").toUpperCase())';

function formatWith(settings: string, input: string, args = "format") {
  return new Project({ "mdfix.toml": settings }).run(args, { input });
}

/** A process that has ended may stay listed until its new parent collects it. */
function isRunning(pid: string): boolean {
  return /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim());
}

describe("a formatter", () => {
  test("gets blocks of its language and its aliases, in any letter case", () => {
    const blocks = (code: string): string =>
      [fenced("Python", code), fenced("py", code), fenced("ruby", "a")].join("\n");
    expect(formatWith(scriptFormatter("python", UPPER_CASE), blocks("a")).stdout).toBe(blocks("A"));
  });

  test("sees neither container prefixes nor chunk options", () => {
    const settings = scriptFormatter("r", 'console.log(JSON.stringify(fs.readFileSync(0, "utf8")))');
    const { stdout } = formatWith(settings, "> ```{r}\n> #| echo: false\n> a\n> b\n> ```\n", "format --flavor quarto");
    expect(stdout).toBe('> ```{r}\n> #| echo: false\n> "a\\nb\\n"\n> ```\n');
  });

  test("works with LF in a document with CRLF", () => {
    const settings = scriptFormatter("x", 'console.log(JSON.stringify(fs.readFileSync(0, "utf8")))');
    expect(formatWith(settings, "\uFEFF```x\r\na\r\n```\r\n").stdout).toBe('\uFEFF```x\r\n"a\\n"\r\n```\r\n');
  });

  test("may print a fence", () => {
    expect(formatWith(scriptFormatter("x", 'console.log("```")'), fenced("x", "a")).stdout).toBe("````x\n```\n````\n");
  });

  test("gets its arguments as text", () => {
    const settings = scriptFormatter("x", "console.log(process.argv[1])", 'append-args = ["$HOME; `id` *"]');
    expect(formatWith(settings, fenced("x", "a")).stdout).toBe(fenced("x", "$HOME; `id` *"));
  });

  test.each([
    ["Python", "Python py a.md.py"],
    ["{ojs}", "ojs js a.md.js"],
    ["toml", "toml toml a.md.toml"],
    ["odd", "odd txt a.md.odd"],
  ])("is told the language and the extension of %s", (info, told) => {
    const script = "console.log(process.argv[1], process.argv[2], path.basename(process.argv[3]))";
    const settings = scriptFormatter(info.replace(/\W/g, ""), script, 'append-args = ["{lang}", "{ext}", "{}"]');
    expect(formatWith(settings, fenced(info, "a"), "format --stdin-filename a.md").stdout).toBe(fenced(info, told));
  });

  test("gets a block's code-style, over that of the front matter", () => {
    const more = `append-args = ["--", "--width", "9"]
      code-style-args = { line-width = ["--width", "{value}"], indent-width = ["-i{value}"] }`;
    const document = (a, b, c, d) =>
      [
        "---\ncode-style:\n  line-width: 60\n---\n",
        fenced("x", a),
        fenced("{x}", `#| code-style: {line-width: 40, indent-width: 3}\n${b}`),
        fenced('{.x code-style="{indent-width: 2}"}', c),
        fenced("{x}", `#| code-style:\n#|   line-width: --evil\n${d}`),
      ].join("\n");
    const settings = scriptFormatter("x", "console.log(...process.argv.slice(1))", more);
    const { stdout, stderr } = formatWith(settings, document("a", "b", "c", "d"));
    expect(stdout).toBe(document("--width 60", "--width 40 -i3", "--width 60 -i2", "--width 60"));
    expect(stderr).toContain("<stdin>:19:1: warning[invalid-code-style]");
  });

  test("is alone with external-max-parallel = 1", () => {
    const script = 'fs.mkdirSync("lock"); setTimeout(() => { fs.rmdirSync("lock"); console.log("b") }, 150)';
    const blocks = (code) => [1, 2, 3].map(() => fenced("x", code)).join("\n");
    const settings = `external-max-parallel = 1\n${scriptFormatter("x", script)}`;
    expect(formatWith(settings, blocks("a"), "format -j 3").stdout).toBe(blocks("b"));
  });

  test("runs in a chain, which fails as a whole", () => {
    const tools = `
      [formatters.a-to-b]\ncmd = "tr"\nargs = ["a", "b"]
      [formatters.b-to-c]\ncmd = "tr"\nargs = ["b", "c"]
      [formatters.broken]\ncmd = "false"`;
    const settings = `[formatters]\nx = ["a-to-b", "b-to-c"]\ny = ["a-to-b", "broken"]${tools}`;
    const { stdout } = formatWith(settings, `${fenced("x", "a")}\n${fenced("y", "a")}`);
    expect(stdout).toBe(`${fenced("x", "c")}\n${fenced("y", "a")}`);
  });

  test("may rewrite a file, which lies beside the document and is removed", () => {
    const script = '#!/bin/sh\necho "$(basename "$(dirname "$1")") ${1##*.} $(cat "$1")" > "$1"\n';
    const settings = '[formatters]\npython = "mine"\n[formatters.mine]\ncmd = "./mine"\nstdin = false';
    const project = new Project({ "mdfix.toml": settings, mine: script, "docs/a.md": fenced("python", "a") });
    chmodSync(project.path("mine"), 0o755);
    project.run("format a.md", { cwd: "docs" });
    expect([project.read("docs/a.md"), project.list("docs")]).toEqual([fenced("python", "docs py a"), ["a.md"]]);
  });

  test("keeps to --range while its block grows", () => {
    const document = (code: string, heading: string): string =>
      `${fenced("x", "a")}\n${fenced("x", code)}\n${heading}\n\n#   c\n`;
    const { stdout } = formatWith(
      scriptFormatter("x", 'console.log("1\\n2\\n3")'),
      document("a", "#   b"),
      "format --range 5:9",
    );
    expect(stdout).toBe(document("1\n2\n3", "# b"));
  });

  test("does not run with --no-external", () => {
    expect(formatWith(scriptFormatter("x", UPPER_CASE), fenced("x", "a"), "format --no-external").stdout).toBe(
      fenced("x", "a"),
    );
  });

  test.each([
    ['[formatters]\nx = "script"\n[formatters.script]\ncmd = "no-such-tool"', '"no-such-tool" was not found'],
    [
      scriptFormatter("x", 'console.log("b"); console.error("bad syntax"); process.exit(3)'),
      "it exited with 3: bad syntax",
    ],
    [scriptFormatter("x", "console.log()"), "its output is empty"],
    [scriptFormatter("x", "process.stdout.write(Buffer.from([255]))"), "its output is not UTF-8 text"],
  ])("that fails keeps the code, and warns once (%#)", (settings, cause) => {
    const text = `${fenced("x", "a")}\n${fenced("x", "a")}`;
    const project = new Project({ "mdfix.toml": settings, "a.md": text, "b.md": text });
    const warning = `a.md:1:1: warning[formatter-failed]: formatter "script" failed, so the code is kept: ${cause}`;
    const { status, stderr } = project.run("format .");
    expect([status, stderr.replace(/^note: .*\n/, "")]).toEqual([0, `${warning}\n0 files changed, 2 unchanged\n`]);
  });

  test("that hangs is ended, with its children", async () => {
    const project = new Project();
    const executable = { cmd: "sh", file: "sh", searchPath: process.env.PATH.split(":") };
    const call = { executable, args: ["-c", "sleep 600 & echo $! > pid; wait"], folder: project.root, input: "" };
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const result = runTool(call);
    while (!project.list().includes("pid") || !project.read("pid")) await new Promise(setImmediate);
    vi.advanceTimersByTime(30_000);
    vi.useRealTimers();
    expect(await result).toEqual({ failure: '"sh" was ended after 30 seconds' });
    await expect.poll(() => isRunning(project.read("pid").trim()), { timeout: 60_000 }).toBe(false);
  });

  test("is ended with mdfix, and its file removed", async () => {
    const hang = 'fs.writeFileSync("pid", String(process.pid)); setInterval(Date, 1000)';
    const project = new Project({
      "mdfix.toml": scriptFormatter("x", hang, "stdin = false"),
      "a.md": fenced("x", "a"),
    });
    const child = project.start("format a.md");
    await expect.poll(() => project.read("pid"), { timeout: 60_000 }).toBeTruthy();
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([null, "SIGINT"]);
    expect(project.list()).toEqual(["a.md", "mdfix.toml", "pid"]);
    await expect.poll(() => isRunning(project.read("pid")), { timeout: 60_000 }).toBe(false);
  });
});

test("the pool runs no more jobs at once than its size", async () => {
  const pool = createToolPool(3);
  let running = 0;
  const job = async (): Promise<number> => {
    const seen = ++running;
    await new Promise(setImmediate);
    running--;
    return seen;
  };
  expect(Math.max(...(await Promise.all(Array.from({ length: 20 }, () => pool(job)))))).toBe(3);
});

describe("a preset", () => {
  test.each([
    [{ cmd: "my-air" }, { cmd: "my-air", args: ["format", "{}"], stdin: false }],
    [{ args: ["x"] }, { cmd: "air", args: ["x"], stdin: false }],
    [
      { "prepend-args": ["a"], "append-args": ["z"], stdin: true },
      { cmd: "air", args: ["a", "format", "{}", "z"], stdin: true },
    ],
  ])("fills in what %j leaves out", (air, formatter) => {
    expect(checkFormatters({ r: "air", air }).chains).toMatchObject({ r: [{ name: "air", ...formatter }] });
  });

  test("leaves a table that has both cmd and args on standard input", () => {
    const { chains } = checkFormatters({ proto: "buf", buf: { cmd: "my-buf", args: [] } });
    expect(chains).toMatchObject({ proto: [{ cmd: "my-buf", args: [], stdin: true }] });
  });

  test("is not run on a language that it does not know", () => {
    const { stdout, stderr } = formatWith('[formatters]\npython = "gofmt"', fenced("python", "a=1"));
    expect([stdout, stderr]).toEqual([
      fenced("python", "a=1"),
      'warning: mdfix.toml:2: "gofmt" does not format python, only go\n',
    ]);
  });
});
