import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { exportedLiteral } from "../src/init/tools/script-literal";
import { Project } from "./project";

function settingsFor(files, cwd = ".") {
  const { status, stdout, stderr } = new Project({ "a.md": "# A\n", ...files }).run("init --dry-run", { cwd });
  expect(status, stderr).toBe(0);
  return parse(stdout);
}

const PRETTIER = { wrap: "preserve", emphasis: "_", strong: "**" };
const WRAPPED = { "line-width": 70, format: { emphasis: "_", strong: "**" } };

describe("init reads Prettier's settings", () => {
  test.each([
    [".prettierrc", '\uFEFF{\r\n  // Narrow\r\n  "printWidth": 70, "proseWrap": "always",\r\n}'],
    [".prettierrc", "printWidth: 70\nproseWrap: always"],
    [".prettierrc.json", Buffer.from('\uFEFF{"printWidth": 70, "proseWrap": "always"}', "utf16le")],
    [".prettierrc.toml", 'printWidth = 70\nproseWrap = "always"'],
    [".prettierrc.yml", "overrides:\n- files: '*.md'\n  options: { printWidth: 70, proseWrap: always }"],
    ["package.json", '{"prettier": {"printWidth": 70, "proseWrap": "always"}}'],
    ["prettier.config.js", 'throw 1; const config = { printWidth: 70, proseWrap: "always" }; export default config;'],
  ])("in %s", (name, text) => expect(settingsFor({ [name]: text })).toEqual(WRAPPED));

  test("or its defaults, where it is only installed", () => {
    expect(settingsFor({ "package.json": '{"devDependencies": {"prettier": "3"}}' })).toEqual({ format: PRETTIER });
  });

  test("but not where it skips all Markdown", () => {
    expect(settingsFor({ ".prettierrc": "{}", ".prettierignore": "*.md" })).toEqual({});
  });

  test("for some files, and in a subfolder", () => {
    const overrides = [{ files: "docs/**", excludeFiles: "docs/old.md", options: { proseWrap: "always" } }];
    const files = { ".prettierrc": JSON.stringify({ overrides }), "docs/a.md": "", "b/a.md": "" };
    expect(settingsFor({ ...files, "b/.prettierrc": "proseWrap: never" }).overrides).toEqual([
      { files: ["docs/**", "!docs/old.md"], format: { wrap: "reflow" } },
      { files: ["/b/"], format: { wrap: "none", "table-style": "auto" } },
    ]);
  });

  test("from the top of the repository", () => {
    const files = { ".git/HEAD": "", ".prettierrc": "{}", ".prettierignore": "/docs/old", "docs/old/a.md": "" };
    expect(settingsFor(files, "docs")).toEqual({ "extend-exclude": ["/old"], format: PRETTIER });
  });

  test("and takes only the ignored paths that bear on Markdown", () => {
    const ignore = "# Built\n*.min.js\ncoverage\n(old)/*\n!(old)/kept.md\nNEWS.md\n";
    const settings = settingsFor({ ".prettierignore": ignore, "(old)/a.md": "", "(old)/kept.md": "" });
    expect(settings["extend-exclude"]).toEqual(["\\(old\\)/*", "!\\(old\\)/kept.md", "NEWS.md"]);
  });
});

test.each([
  [
    ".editorconfig",
    "[*]\nmax_line_length = 120\n[{*.txt,**.md}]\nmax_line_length = 72\n[*.py]\nmax_line_length = 9",
    { "line-width": 72 },
  ],
  [
    ".editorconfig",
    "[*]\nend_of_line = lf\n[*.md]\nmax_line_length = off",
    { "line-ending": "lf", format: { wrap: "preserve" } },
  ],
  [".markdownlint.json", "{}", { format: { wrap: "minimal" } }],
  [
    ".markdownlint.yaml",
    "line-length: { line_length: 100 }\nMD004: { style: asterisk }\nMD007: { indent: 4 }\nol-prefix: { style: one }\nMD001: false",
    {
      "line-width": 100,
      format: { wrap: "minimal", bullet: "*", "list-indent": 4, "list-numbers": "one" },
      lint: { rules: { "heading-hierarchy": false } },
    },
  ],
  [
    ".markdownlint-cli2.jsonc",
    '{ "config": { "MD013": false, /* ours */ "MD051": false }, "ignores": ["NEWS.md"], "globs": ["**", "#x/B.md"] }',
    {
      "extend-exclude": ["/NEWS.md", "x/B.md"],
      format: { wrap: "preserve" },
      lint: { rules: { "undefined-anchor": false } },
    },
  ],
  [
    "pyproject.toml",
    '[tool.rumdl]\nline-length = 90\ndisable = ["MD057"]\nexclude = ["NEWS.md"]\n[tool.rumdl.MD049]\nstyle = "underscore"',
    {
      "line-width": 90,
      "extend-exclude": ["NEWS.md"],
      format: { wrap: "minimal", emphasis: "_", strong: "**" },
      lint: { rules: { "missing-link-target": false } },
    },
  ],
  [".rumdl.toml", '[MD013]\nreflow = true\nreflow-mode = "sentence-per-line"', { format: { wrap: "sentence" } }],
  ["dprint.json", '{"lineWidth": 120, "markdown": {"lineWidth": 70, "textWrap": "always"}}', WRAPPED],
  ["dprint.json", '{"lineWidth": 120, "plugins": ["https://example.com/toml.wasm"]}', {}],
  [
    ".mdformat.toml",
    'wrap = "no"\nnumber = true',
    { format: { wrap: "none", "list-numbers": "ascending", "thematic-break": "_".repeat(70) } },
  ],
])("init reads %s %#", (name, text, wanted) => expect(settingsFor({ [name]: text })).toEqual(wanted));

test("init follows markdownlint's extends, and a rule that is on under default: false", () => {
  const files = {
    ".markdownlint.json": '{"extends": "b.json", "MD001": true}',
    "b.json": '{"default": false, "extends": "b.json"}',
  };
  const { rules } = settingsFor(files).lint;
  expect([rules["heading-hierarchy"], rules["undefined-anchor"], rules["missing-link-target"]]).toEqual([
    undefined,
    false,
    undefined,
  ]);
});

test.each([
  [".prettierrc", '{\n"a": 1\n"b": 2}', ".prettierrc:3: invalid character"],
  [".markdownlint.yaml", "a: 1\nb: [\n", ".markdownlint.yaml:3: "],
  [".rumdl.toml", "\n[global\n", ".rumdl.toml:2: "],
])("init names the fault in %s, and writes nothing", (name, text, message) => {
  const project = new Project({ [name]: text });
  expect(project.run("init")).toMatchObject({ status: 2, stderr: expect.stringContaining(`error: ${message}`) });
  expect(project.list()).toEqual([name]);
});

test("init warns of a value that it does not know", () => {
  const { stderr } = new Project({ ".prettierrc": "semi: false\nproseWrap: Always" }).run("init");
  expect(stderr).toContain('warning: .prettierrc:2: proseWrap has the unknown value "Always"');
});

test("init passes over a broken file in a subfolder", () => {
  const { status, stderr } = new Project({ "test/.prettierrc": "{ ] ", "test/a.md": "" }).run("init");
  expect([status, stderr]).toEqual([0, expect.stringContaining("warning: test/.prettierrc:1: ")]);
});

test.each([
  [
    "module.exports = { a: 1, /* b: 2, */ 'c-d': `x`, e: [true, { f: 'g' }], };",
    { a: 1, "c-d": "x", e: [true, { f: "g" }] },
  ],
  ["const b: B = { a: 1 }, w = 2; export default define({ ...b, c: 2 } satisfies C);", { a: 1, c: 2 }],
  ["export default { a: 80 + 20, b: x ? 1 : 2, c() { return { d: 1 }; }, e: 3 }", { e: 3 }],
  [`export default ${"[".repeat(100_000)}`, expect.anything()],
])("the literals of a script are read without running it %#", (script, wanted) => {
  expect(exportedLiteral(script)).toEqual(wanted);
});
