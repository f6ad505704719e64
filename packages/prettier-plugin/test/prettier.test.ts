import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { format, formatWithCursor } from "prettier";
import { describe, expect, test } from "vitest";
import { fenced, Project, PROSE, PROSE_AT_20 } from "../../cli/test/project";
import plugin from "../src";

const run = (text, options = {}) => format(text, { parser: "markdown", plugins: [plugin], ...options });

describe("through the API", () => {
  test("mdfix lays the text out", async () => {
    expect(await run("Beds\n====\n_a_  \nb\n")).toBe("# Beds\n\n*a*  \nb\n");
  });

  test.each([
    ["always", "one\ntwo three four five six\n", PROSE_AT_20],
    ["never", PROSE_AT_20, PROSE],
    [undefined, "one\ntwo three four five six\n", "one\ntwo three four five six\n"],
  ])("proseWrap %s is followed, at printWidth", async (proseWrap, before, after) => {
    expect(await run(before, { proseWrap, printWidth: 20 })).toBe(after);
  });

  test("fenced code goes to Prettier, with its options and the width that a list leaves", async () => {
    const options = { printWidth: 14, semi: false };
    expect(await run(fenced("js", "f( aaaa,bbbb );"), options)).toBe(fenced("js", "f(aaaa, bbbb)"));
    expect(await run("- ```js\n  f(aaaa,bbbb)\n  ```\n", options)).toBe(
      "- ```js\n  f(\n    aaaa,\n    bbbb,\n  )\n  ```\n",
    );
  });

  test.each([
    [fenced("js", "a  =  1"), { embeddedLanguageFormatting: "off" }],
    [fenced("js", "a  =  ("), {}],
    [fenced("unheard-of", "a  =  1"), {}],
    [fenced("{=html}", "<p   >a</p>"), { parser: "quarto" }],
    [`<!-- prettier-ignore -->\n${fenced("js", "a  =  1")}`, {}],
    ["*  a\n", { requirePragma: true }],
  ])("%j stays as it is with %j", async (text, options) => {
    expect(await run(text, options)).toBe(text);
  });

  test("endOfLine reaches prose and code", async () => {
    expect(await run("* a\n\n```js\na;b\n```\n", { endOfLine: "crlf" })).toBe(
      "- a\r\n\r\n```js\r\na;\r\nb;\r\n```\r\n",
    );
  });

  test("insertPragma and the cursor work", async () => {
    expect(await run("* a\n", { insertPragma: true })).toBe("<!-- @format -->\n\n- a\n");
    const moved = await formatWithCursor("*   leek\n", { parser: "markdown", plugins: [plugin], cursorOffset: 6 });
    expect(moved).toMatchObject({ formatted: "- leek\n", cursorOffset: 4 });
  });

  test("Markdown in a script keeps its indentation", async () => {
    expect(await run("markdown`\n  # a\n  *  b\n`;\n", { parser: "babel" })).toBe("markdown`\n  # a\n\n  - b\n`;\n");
  });
});

describe("through the command line", () => {
  const launcher = [process.execPath, createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs")];
  const plugins = [fileURLToPath(new URL("../dist/index.js", import.meta.url))];
  const prettierrc = JSON.stringify({ plugins, proseWrap: "always", printWidth: 20 });

  test("each kind of file is read in its flavor, and mdfix.toml wins", () => {
    const project = new Project({
      ".prettierrc": prettierrc,
      "a.md": PROSE,
      "a.mdx": 'import { One, Two } from "./numbers";\n\n*  a\n',
      "a.qmd": "a)  one\nb)  two\n",
      "a.Rmd": "*  a\n",
      "own/mdfix.toml": 'line-width = 100\nextend-exclude = ["old/"]\nformat.bullet = "+"',
      "own/a.md": `* ${PROSE_AT_20}`,
      "own/old/a.md": "*  a  \n\n\n",
    });
    expect(project.run("--write .", { launcher })).toMatchObject({ status: 0, stderr: "" });
    expect(["a.md", "a.mdx", "a.qmd", "a.Rmd", "own/a.md", "own/old/a.md"].map((name) => project.read(name))).toEqual([
      PROSE_AT_20,
      'import { One, Two } from "./numbers";\n\n- a\n',
      "a) one\nb) two\n",
      "- a\n",
      `+ ${PROSE}`,
      "*  a  \n\n\n",
    ]);
    expect(project.run("--check .", { launcher }).status).toBe(0);
  });

  test("a wrong setting is reported with its place, and nothing is written", () => {
    const project = new Project({ ".prettierrc": prettierrc, "mdfix.toml": "line-widht = 1", "a.md": PROSE });
    const { status, stderr } = project.run("--write a.md", { launcher });
    expect([status, project.read("a.md")]).toEqual([2, PROSE]);
    expect(stderr).toContain('mdfix.toml:1: unknown key "line-widht"');
    expect(stderr).not.toMatch(/ at .*:\d+:\d+/);
  });
});
