import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Editor } from "./lsp/editor";
import { fenced, isInstalled, Project, scriptFormatter } from "./project";

const ECHO = "process.stdout.write(fs.readFileSync(0))";
const SHELLCHECK = '[linters]\nsh = "shellcheck"';
/** Stands in for ShellCheck, and leaves a file beside itself. */
const MARKING = `fs.writeFileSync(__dirname + "/ran", ""); console.log('{"comments":[]}')`;

describe("a run names", () => {
  test("each program once, with the file that asks for it, unless it is quiet", () => {
    const formatters = {
      text: "x",
      x: { cmd: "sh", args: ["-c", "cat # \u001b[2K"] },
      unused: "x2",
      x2: { cmd: "cat" },
    };
    const text = `${fenced("text", "a")}\n${fenced("text", "b")}`;
    const project = new Project({
      "lib/package.json": JSON.stringify({ mdfix: { formatters } }),
      "lib/a.md": text,
      "lib/b.md": text,
    });
    expect(project.run("format --check .").stderr).toBe(
      'note: running sh -c "cat # \\u001b[2K", named in lib/package.json\n0 files would change, 2 unchanged\n',
    );
    expect(project.run("format --check -q .").stderr).toBe("");
  });

  test("a program before it starts", () => {
    const project = new Project({ "mdfix.toml": scriptFormatter("x", "process.kill(process.ppid, 9)") });
    const { signal, stderr } = project.run("format", { input: fenced("x", "a") });
    expect([signal, stderr]).toEqual(["SIGKILL", expect.stringMatching(/^note: running .*mdfix.toml\n$/)]);
  });

  test("the path of a linter that the project supplies, and the file that is extended", () => {
    const project = new Project({
      "base.toml": SHELLCHECK,
      "sub/mdfix.toml": 'extend = "../base.toml"',
      "sub/a.md": fenced("sh", "a"),
    });
    project.writeProgram("sub/node_modules/.bin/shellcheck", MARKING);
    expect(project.run("lint .").stderr).toContain(
      "note: running sub/node_modules/.bin/shellcheck, named in base.toml\n",
    );
  });
});

describe("the user's own settings", () => {
  function projectWithBoth() {
    const project = new Project({ ".xdg/mdfix/config.toml": SHELLCHECK, "a.md": fenced("sh", "a") });
    for (const folder of ["node_modules/.bin", "mine", "."]) project.writeProgram(`${folder}/shellcheck`, MARKING);
    return project;
  }

  test.each(["", "{}/node_modules/.bin:", ".:"])("take no program from the project, with %j on the PATH", (start) => {
    const project = projectWithBoth();
    project.run("lint a.md", { env: { PATH: start.replace("{}", project.root) + project.path("mine") } });
    const ran = ["node_modules/.bin", "mine", "."].filter((folder) => existsSync(project.path(`${folder}/ran`)));
    expect(ran).toEqual(["mine"]);
  });

  test.runIf(isInstalled("shellcheck"))("start a linter in an editor without a question", async () => {
    const editor = await Editor.start({ ".xdg/mdfix/config.toml": SHELLCHECK, "a.md": fenced("sh", "cd a") });
    await editor.open("a.md");
    await editor.showsCodes("a.md", ["SC2164"]);
    expect(editor.all("window/showMessageRequest")).toEqual([]);
  });

  test("do not start ESLint unasked, which runs the project's settings", async () => {
    const editor = await Editor.start({ "a.md": fenced("js", "a") });
    const table = `[linters]\njs = "eslint"\neslint.cmd = ${JSON.stringify(editor.project.path("mine/eslint"))}`;
    editor.project.write({ ".xdg/mdfix/config.toml": table });
    editor.project.writeProgram("mine/eslint", MARKING);
    await editor.open("a.md");
    await expect.poll(() => editor.all("window/showMessageRequest"), { timeout: 30_000 }).toHaveLength(1);
    await editor.request("shutdown");
    expect(editor.project.list("mine")).toEqual(["eslint"]);
  });
});

describe("a program", () => {
  test("is taken from the nearest node_modules/.bin above the document", () => {
    const project = new Project({
      "p/mdfix.toml": 'formatters.js = "prettier"',
      "p/a.md": fenced("js", "a"),
      "p/q/a.md": fenced("js", "a"),
    });
    project.writeProgram("node_modules/.bin/prettier", 'console.log("hoisted")');
    project.writeProgram("p/q/node_modules/.bin/prettier", 'console.log("near")');
    project.run("format .");
    expect([project.read("p/a.md"), project.read("p/q/a.md")]).toEqual([fenced("js", "hoisted"), fenced("js", "near")]);
  });

  test.each([
    ["a preset", 'toml = "taplo"', "pkg/a.md", "/pkg"],
    ["a preset for a folder that does not exist", 'toml = "taplo"', "pkg/new/a.md", "/pkg"],
    [
      "a preset with a path in its arguments",
      'toml = "taplo"\ntaplo.append-args = ["--config=my.toml"]',
      "pkg/a.md",
      "",
    ],
    ["a formatter of the project's own", 'toml = "mine"\nmine.cmd = "taplo"', "pkg/a.md", ""],
  ])("runs where %s finds its files", (_, table, name, folder) => {
    const project = new Project({ "mdfix.toml": `[formatters]\n${table}`, "my.toml": "", "pkg/a.md": "" });
    project.writeProgram("node_modules/.bin/taplo", "console.log(process.cwd())");
    const { stdout } = project.run(`format --stdin-filename ${name}`, { input: fenced("toml", "a") });
    expect(stdout).toBe(fenced("toml", project.root + folder));
  });

  test.runIf(isInstalled("shellcheck"))("sees the .shellcheckrc beside the document", () => {
    const text = fenced("sh", "cd a");
    const project = new Project({
      "mdfix.toml": SHELLCHECK,
      "a.md": text,
      "sub/a.md": text,
      "sub/.shellcheckrc": "disable=SC2164\n",
    });
    expect(project.run("lint --message-format short .").stdout).toMatch(/^a\.md:2:1: .*\n$/);
  });

  test("that may not be run says so", () => {
    const project = new Project({ "mdfix.toml": '[formatters]\nx = "mine"\nmine.cmd = "./mine"', mine: ECHO });
    expect(project.run("format", { input: fenced("x", "a") }).stderr).toMatch(/"\.\/mine" did not start: .*EACCES/);
  });
});
