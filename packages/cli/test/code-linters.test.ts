import { describe, expect, test } from "vitest";
import { fenced, isInstalled, Project, WITH_TOOLS as env } from "./project";

const quoted = (text: string) => text.replace(/^(?=.)/gm, "> ");

function projectFor(language: string, linter: string, text: string): Project {
  return new Project({ "a.md": text, "mdfix.toml": `[linters]\n${language} = "${linter}"\n` });
}

function places(project: Project, name = "a.md"): string[] {
  const findings = JSON.parse(project.run(`lint --message-format json ${name}`, { env }).stdout);
  return findings.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

/** Puts a script in the tool's place. It prints `report` for code that holds `trigger`, and else `empty`. */
function standIn(project: Project, name: string, trigger: string, report: unknown, empty: unknown): void {
  const code = `require("fs").readFileSync(process.argv.at(-1) === "-" ? 0 : process.argv.at(-1), "utf8")`;
  const output = `${code}.includes("${trigger}") ? ${JSON.stringify(report)} : ${JSON.stringify(empty)}`;
  project.writeProgram(`node_modules/.bin/${name}`, `console.log(JSON.stringify(${output}))`);
}

test.runIf(isInstalled("shellcheck"))("shellcheck sees all blocks, and places map through prefixes", () => {
  const text = `${fenced("bash", "a=$(date)")}\n${quoted(fenced("sh", '\techo "😀" $a'))}\n${fenced("sh", "$ cd (")}`;
  expect(places(projectFor("sh", "shellcheck", text))).toEqual(["6:14 SC2086"]);
});

test("eslint's fixes keep the prefixes", () => {
  const project = projectFor("js", "eslint", quoted(fenced("js", "var a = 1\nf(a); g(a);")));
  const rules = {
    "no-var": 2,
    semi: 2,
    "padding-line-between-statements": [2, { blankLine: "always", prev: "let", next: "*" }],
  };
  project.write({ "eslint.config.mjs": `export default [{ rules: ${JSON.stringify(rules)} }];` });
  expect(project.run("lint --fix a.md", { env })).toMatchObject({ status: 0, stdout: "" });
  expect(project.read("a.md")).toBe("> ```js\n> let a = 1;\n>\n> f(a); g(a);\n> ```\n");
});

test("examples that are alternatives give eslint no error, and still share what they need", () => {
  const examples = ["const a = 1, shared = 2;", "const a = 2; var b;", "const a = shared + nope;", "let c; let c;"];
  const project = projectFor("js", "eslint", examples.map((code) => fenced("js", code)).join("\n"));
  project.write({ "eslint.config.mjs": 'export default [{ rules: { "no-var": 2, "no-undef": 2 } }];' });
  expect(places(project)).toEqual(["6:14 no-var", "10:20 no-undef", "14:12 eslint"]);
  project.write({
    "a.md": examples
      .slice(0, 3)
      .map((code) => fenced("js", code))
      .join("\n"),
  });
  expect(places(project)).toEqual(["6:14 no-var", "10:20 no-undef"]);
});

test("eslint makes no constant of a variable that the reader's code may change", () => {
  const code = (inner) => fenced("js", `let a = 1;\nfunction f() {\n  ${inner} b = a;\n}`);
  const project = projectFor("js", "eslint", code("let"));
  project.write({ "eslint.config.mjs": 'export default [{ rules: { "prefer-const": 2 } }];' });
  project.run("lint --fix a.md", { env });
  expect(project.read("a.md")).toBe(code("const"));
});

test.runIf(isInstalled("staticcheck") || isInstalled("go-staticcheck"))("staticcheck", () => {
  const project = projectFor("go", "staticcheck", quoted(fenced("go", "func F(é bool) bool { return é == true }")));
  expect(places(project)).toEqual(["2:32 S1002"]);
  project.write({ "a.md": fenced("go", "func F() { g() }") });
  expect(places(project)).toEqual(["2:12 compile"]);
  const program = (body) => fenced("go", `package main\n\nimport "fmt"\n\nfunc main() { ${body} }`);
  project.write({ "a.md": `${program("fmt.Println(1)")}\n${program('fmt.Print(fmt.Sprintf("a"))')}` });
  expect(places(project)).toEqual(["14:15 S1038", "14:25 S1039"]);
  expect(project.list().filter((name) => name.startsWith(".mdfix-") && name !== ".mdfix-cache")).toEqual([]);
});

test.runIf(isInstalled("clippy-driver"))("clippy", () => {
  const project = projectFor("rust", "clippy", quoted(fenced("rust", "fn f(é: &str) -> bool { é.len() == 0 }")));
  expect(places(project)).toEqual(["2:27 clippy::len_zero"]);
  project.write({ "a.md": `${fenced("rust", "fn f() {}")}\n${fenced("rust", "fn f() {}")}` });
  expect(places(project)).toEqual([]);
});

test.each([
  ["PIE790", "safe", "f()"],
  ["PIE790", "unsafe", "import os\nf()"],
  ["F401", "safe", "import os\nf()"],
])("ruff's fix for %s that is %s leaves %j", (code, applicability, left) => {
  const project = projectFor("python", "ruff", quoted(fenced("python", "import os\nf()")));
  const range = (row, column, endRow, end) => ({
    location: { row, column },
    end_location: { row: endRow, column: end },
  });
  const fix = { applicability, message: "Remove", edits: [{ ...range(2, 1, 3, 1), content: "" }] };
  standIn(project, "ruff", "import os", [{ code, message: "unused", fix, ...range(2, 8, 2, 10) }], []);
  expect(places(project)).toEqual([`2:10 ${code}`]);
  project.run("lint --fix a.md");
  expect(project.read("a.md")).toBe(quoted(fenced("python", left)));
});

describe.runIf(isInstalled("ruff"))("the real ruff", () => {
  function projectWith(text: string, rules = ["E4", "F"]): Project {
    const project = projectFor("python", "ruff", text);
    project.write({ "ruff.toml": `lint.select = ${JSON.stringify(rules)}` });
    return project;
  }

  test("a fix removes a whole line, but never an import", () => {
    const project = projectWith(quoted(fenced("python", "import os\nif True:\n    print(1)\n    pass")), ["F", "PIE"]);
    expect(places(project)).toEqual(["2:10 F401", "5:7 PIE790"]);
    project.run("lint --fix a.md", { env });
    expect(project.read("a.md")).toBe(quoted(fenced("python", "import os\nif True:\n    print(1)")));
  });

  test("inline code, included files, magics and prompts use and define names", () => {
    const chunk = fenced(
      "{python}",
      "#| label: a\nimport math\nimport pandas as pd\nimport re\nimport os\nimport sys\n%timeit re.compile(rate)\nprint(rate, nope)",
    );
    const project = projectWith("");
    project.write({
      "a.qmd": `${chunk}\nPi is \`{python} math.pi\`, says sys.\n\n{{< include parts/_b.qmd >}}\n\n${fenced("python", ">>> os.sep")}`,
      "parts/_b.qmd": "{{< include _c.qmd >}}\n",
      "parts/_c.qmd": `${fenced("{python}", "rate = pd.NA")}\n{{< include _b.qmd >}}\n`,
    });
    expect(places(project, "a.qmd")).toEqual(["7:8 F401", "9:13 F821"]);
  });

  test("magics are no syntax errors, and hide no finding", () => {
    const code =
      '%matplotlib inline\n!pip list \\\n  -v\nfiles = !ls\nfor f in files:\n    !cat {f}\nlen?\nprint(f"a", """\n%s""")';
    const text = `${fenced("{python}", code)}\n${fenced("{python}", "%%bash\nls -l (")}`;
    expect(places(projectWith(text))).toEqual(["9:7 F541"]);
  });

  test("a cell may show a value and await", () => {
    const code = "import asyncio\nawait asyncio.sleep(1)\nasyncio.run";
    expect(places(projectWith(fenced("{python}", code), ["B", "F"]))).toEqual([]);
    expect(places(projectWith(fenced("python", code), ["B", "F"]))).toEqual(["3:1 F704", "4:1 B018"]);
  });

  test("an example may define again what an earlier one did", () => {
    const examples = ["import os\ndef f(): ...", "import os\ndef f(): return os\ndef f(): ..."];
    expect(places(projectWith(examples.map((code) => fenced("python", code)).join("\n")))).toEqual(["9:5 F811"]);
  });

  test("its table adds arguments", () => {
    const project = projectWith(fenced("python", 'import os\nprint(f"a")'));
    project.write({ "mdfix.toml": '[linters]\npython = "ruff"\n[linters.ruff]\nappend-args = ["--ignore", "F401"]' });
    expect(places(project)).toEqual(["3:7 F541"]);
  });

  test("columns count code points", () => {
    const project = projectWith(quoted(fenced("python", 'print("😀é", f"a")')));
    project.run("lint --fix a.md", { env });
    expect(project.read("a.md")).toBe(quoted(fenced("python", 'print("😀é", "a")')));
  });

  test("what joining causes is not reported", () => {
    const text = `${fenced("python", "import re\n\na = re")}\nText.\n\n${fenced("python", "import os\n\nprint(os, a)")}`;
    expect(places(projectWith(text, ["E", "F", "I", "W"]))).toEqual([]);
  });

  test("a block that shows a chunk or includes a file does not hide the other blocks' findings", () => {
    const shown = `\`\`\`\`python\n${fenced("{{python}}", "a = 1")}\`\`\`\`\n`;
    const text = [fenced("python", "import os"), shown, fenced("python", "{{< include a.py >}}")].join("\n");
    expect(places(projectWith(text))).toEqual(["2:8 F401"]);
  });

  test("a syntax error", () => {
    expect(places(projectWith(fenced("python", "a = = 1")))).toEqual(["2:5 invalid-syntax"]);
  });
});

test.each([{ start: 7, end: 20 }, { range: [7, 20] }])("jarl counts bytes, with a fix at %j", (place) => {
  const project = projectFor("r", "jarl", quoted(fenced("r", "é <- any(is.na(x))")));
  const fix = { ...place, content: "anyNA(x)", to_skip: false };
  const diagnostics = [{ message: { name: "any_is_na", body: "slow", suggestion: null }, range: [7, 20], fix }];
  standIn(project, "jarl", "is.na", { diagnostics }, { diagnostics: [] });
  project.run("lint --fix a.md");
  expect(project.read("a.md")).toBe(quoted(fenced("r", "é <- anyNA(x)")));
});

test.each([
  ["all_equal", [], ""],
  ["any_is_na", [{ error: "syntax" }], "could not read all of the code"],
])("jarl's fix for %s is not made with the errors %j", (name, errors, warning) => {
  const project = projectFor("r", "jarl", fenced("r", "old"));
  const fix = { range: [1, 4], content: "new", to_skip: false };
  const diagnostics = [{ message: { name, body: "bad", suggestion: null }, range: [1, 4], fix }];
  standIn(project, "jarl", "old", { diagnostics, errors }, { diagnostics: [] });
  expect(project.run("lint --fix a.md")).toMatchObject({ status: 1, stderr: expect.stringContaining(warning) });
  expect(project.read("a.md")).toBe(fenced("r", "old"));
});

test("a linter's table replaces its program and arguments, and the file comes last", () => {
  const table = '[linters.ruff]\ncmd = "./mine"\nprepend-args = ["a"]\nargs = ["b"]\nappend-args = ["c"]';
  const project = new Project({ "a.md": fenced("py", "x"), "mdfix.toml": `[linters]\npython = "ruff"\n${table}` });
  const seen = '[...process.argv.slice(2, -1), fs.readFileSync(process.argv.at(-1), "utf8")].join()';
  project.writeProgram("mine", `fs.writeFileSync(__dirname + "/seen", ${seen}); console.log("[]")`);
  expect([project.run("lint a.md").status, project.read("seen")]).toEqual([0, "a,b,c,\nx\n"]);
});

test.each([
  ['r = "arity"', 0, 'warning: mdfix.toml:2: mdfix cannot run the linter "arity", so r code is not checked\n'],
  ["ruf = {}", 2, 'error: mdfix.toml:2: "linters.ruf" is no linter; did you mean "ruff"?\n'],
  [
    "ruff = { arg = [] }",
    2,
    'error: mdfix.toml:2: unknown key "linters.ruff.arg"; did you mean "linters.ruff.args"?\n',
  ],
])("[linters] with %s", (line, status, stderr) => {
  const project = new Project({ "mdfix.toml": `[linters]\n${line}` });
  expect(project.run("lint", { input: fenced("r", "a") })).toMatchObject({ status, stderr });
});

test.each([
  ["sh", "jarl", "checks r, not sh"],
  ["sh", "shellcheck", "was not found"],
])("%s = %s is skipped with a warning", (language, linter, warning) => {
  const result = projectFor(language, linter, fenced("sh", "cd a")).run("lint a.md", { env: { PATH: "" } });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
});
