import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { fenced, Project } from "./project";

const env = {
  PATH: fileURLToPath(new URL("../../../node_modules/.bin", import.meta.url)) + delimiter + process.env.PATH,
};
const isInstalled = (command: string) => spawnSync(command, ["--version"]).status === 0;
const quoted = (text: string) => text.replace(/^(?=.)/gm, "> ");

function projectFor(language: string, linter: string, text: string): Project {
  return new Project({ "a.md": text, "mdfix.toml": `[linters]\n${language} = "${linter}"\n` });
}

function places(project: Project): string[] {
  const findings = JSON.parse(project.run("lint --message-format json a.md", { env }).stdout);
  return findings.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

/** Puts a script in the tool's place. It prints `report` for code that holds `trigger`, and else `empty`. */
function standIn(project: Project, name: string, trigger: string, report: unknown, empty: unknown): void {
  const code = `require("fs").readFileSync(process.argv.at(-1) === "-" ? 0 : process.argv.at(-1), "utf8")`;
  const output = `${code}.includes("${trigger}") ? ${JSON.stringify(report)} : ${JSON.stringify(empty)}`;
  project.write({ [`node_modules/.bin/${name}`]: `#!/usr/bin/env node\nconsole.log(JSON.stringify(${output}))` });
  chmodSync(project.path(`node_modules/.bin/${name}`), 0o755);
}

test("shellcheck sees all blocks, and places map through prefixes", () => {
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

test.runIf(isInstalled("staticcheck") || isInstalled("go-staticcheck"))("staticcheck", () => {
  const project = projectFor("go", "staticcheck", quoted(fenced("go", "func F(é bool) bool { return é == true }")));
  expect(places(project)).toEqual(["2:32 S1002"]);
  project.write({ "a.md": fenced("go", "func F() { g() }") });
  expect(places(project)).toEqual(["2:12 compile"]);
  expect(project.list().filter((name) => name.startsWith(".mdfix-") && name !== ".mdfix-cache")).toEqual([]);
});

test.runIf(isInstalled("clippy-driver"))("clippy", () => {
  const project = projectFor("rust", "clippy", quoted(fenced("rust", "fn f(é: &str) -> bool { é.len() == 0 }")));
  expect(places(project)).toEqual(["2:27 clippy::len_zero"]);
});

test("ruff's fix removes a whole line", () => {
  const project = projectFor("python", "ruff", quoted(fenced("python", "import os\nf()")));
  const range = (row, column, endRow, end) => ({
    location: { row, column },
    end_location: { row: endRow, column: end },
  });
  const fix = { applicability: "safe", message: "Remove", edits: [{ ...range(2, 1, 3, 1), content: "" }] };
  standIn(project, "ruff", "import os", [{ code: "F401", message: "unused", fix, ...range(2, 8, 2, 10) }], []);
  expect(places(project)).toEqual(["2:10 F401"]);
  project.run("lint --fix a.md");
  expect(project.read("a.md")).toBe(quoted(fenced("python", "f()")));
});

describe.runIf(isInstalled("ruff"))("the real ruff", () => {
  function projectWith(text: string, rules = ["E4", "F"]): Project {
    const project = projectFor("python", "ruff", text);
    project.write({ "ruff.toml": `lint.select = ${JSON.stringify(rules)}` });
    return project;
  }

  test("a fix removes a whole line", () => {
    const project = projectWith(quoted(fenced("python", "import os\nprint(1)")));
    expect(places(project)).toEqual(["2:10 F401"]);
    project.run("lint --fix a.md", { env });
    expect(project.read("a.md")).toBe(quoted(fenced("python", "print(1)")));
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
  ["sh", "jarl", "checks r, not sh"],
  ["sh", "shellcheck", "was not found"],
])("%s = %s is skipped with a warning", (language, linter, warning) => {
  const result = projectFor(language, linter, fenced("sh", "cd a")).run("lint a.md", { env: { PATH: "" } });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
});
