import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { canonicalLanguage } from "../src/external/languages";
import { PRESETS } from "../src/external/presets";
import { fenced, isInstalled, Project, WITH_TOOLS } from "./project";

test("every preset names its languages as the settings are compared with them", () => {
  const languages = [...PRESETS.values()].flatMap(({ languages }) => languages);
  expect(languages.map(canonicalLanguage)).toEqual(languages);
});

/** Formats one block of `pkg/a.md`. The settings of mdfix lie above that folder. */
function formatted(name, info, code, files = {}, more = "") {
  const settings = `formatters.${info.replace(/\W/g, "")} = "${name}"\n${more}`;
  const project = new Project({ ...files, "mdfix.toml": settings, "pkg/a.md": fenced(info, code) });
  expect(project.run("format pkg/a.md", { env: WITH_TOOLS }).stderr).not.toContain("warning");
  return project.read("pkg/a.md");
}

const EDITORCONFIG = { "pkg/.editorconfig": "[*]\nindent_style = space\nindent_size = 3" };

// A row with files shows that the tool finds its own settings beside the document.
test.for([
  ["air", "r", "a<-1", "a <- 1"],
  ["astyle", "c", "void f() {\ng();\n}", "void f() {\n    g();\n}"],
  [
    "bean-format",
    "bean",
    '2020-01-01 * "a"\n  Assets:A 1 USD\n  Income:Long -1 USD',
    '2020-01-01 * "a"\n  Assets:A      1 USD\n  Income:Long  -1 USD',
  ],
  ["bibtex-tidy", "bib", "@book{a,title={b}}", "@book{a,\n  title         = {b}\n}"],
  ["biome", "ojs", 'f( "a" )', "f('a');", { "pkg/biome.json": '{"javascript":{"formatter":{"quoteStyle":"single"}}}' }],
  ["black", "python", "f( 'a' )", "f('a')", { "pkg/pyproject.toml": "[tool.black]\nskip-string-normalization = true" }],
  ["bsfmt", "brs", "sub a()\nb()\nend sub", "sub a()\n    b()\nend sub"],
  ["buf", "proto", 'syntax="proto3";', 'syntax = "proto3";'],
  ["buildifier", "bazel", "a=[1,2]", "a = [1, 2]"],
  ["clang-format", "rcpp", "int  a=1;", "int a = 1;"],
  ["cmake-format", "cmake", "SET( a   b )", "set(a b)"],
  ["cue-fmt", "cue", "a:   1", "a: 1"],
  ["fish_indent", "fish", "if a\nb\nend", "if a\n    b\nend"],
  ["fixjson", "json", "{a: 1,}", '{\n  "a": 1\n}'],
  ["gleam", "gleam", "fn a( ){1}", "fn a() {\n  1\n}"],
  ["gofmt", "go", "package  a", "package a"],
  [
    "isort",
    "python",
    "from a import c, b",
    "from a import b\nfrom a import c",
    { "pkg/.isort.cfg": "[settings]\nforce_single_line = true" },
  ],
  ["jsonnetfmt", "jsonnet", "{a:1}", "{ a: 1 }"],
  ["mix", "elixir", "say  1\nask  2", "say 1\nask(2)", { ".formatter.exs": "[locals_without_parens: [say: 1]]" }],
  ["ormolu", "haskell", "a  =  1", "a = 1"],
  ["prettier", "ts", "let a:number=1", "let a: number = 1", { "pkg/.prettierrc": "semi: false" }],
  ["ruff", "python", "f( 'a' )", "f('a')", { "pkg/ruff.toml": '[format]\nquote-style = "single"' }],
  ["rustfmt", "rust", "async fn a( ){b();}", "async fn a() {\n  b();\n}", { "pkg/rustfmt.toml": "tab_spaces = 2" }],
  ["shfmt", "bash", "if a;then\nb\nfi", "if a; then\n   b\nfi", EDITORCONFIG],
  ["shfmt", "ksh", "a  b", "a b"],
  ["sqlfmt", "sql", "SELECT  1", "select 1"],
  ["styler", "r", "a<-1", "a <- 1"],
  ["stylua", "lua", 'local a="b"', "local a = 'b'", { "pkg/stylua.toml": 'quote_style = "ForceSingle"' }],
  ["taplo", "toml", "a  = 1", "a=1", { "pkg/.taplo.toml": "[formatting]\ncompact_entries = true" }],
  ["terraform-fmt", "hcl", "a=1", "a = 1"],
  ["tex-fmt", "tex", "\\begin{a}\nb\n\\end{a}", "\\begin{a}\n   b\n\\end{a}", { "pkg/tex-fmt.toml": "tabsize = 3" }],
  ["yamlfmt", "yml", "a:\n b:   1", "a:\n   b: 1", { "pkg/.yamlfmt": "formatter:\n  indent: 3" }],
  ["yq", "yaml", "a: {b: 1}", "a:\n  b: 1"],
])("the real %s formats %s", ([name, language, before, after, files], { skip }) => {
  if (!isInstalled(PRESETS.get(name).cmd)) skip(`${name} is not installed`);
  const isOtherYq = name === "yq" && !spawnSync("yq", ["--version"], { encoding: "utf8" }).stdout.includes("mikefarah");
  if (isOtherYq) skip("this yq is the wrapper around jq");
  expect(formatted(name, language, before, files)).toBe(fenced(language, after));
});

test.for([
  ["black", "python", "f(aaaaaaaa, bbbbbbbb)", "f(\n    aaaaaaaa,\n    bbbbbbbb,\n)"],
  ["ruff", "python", "f(aaaaaaaa, bbbbbbbb)", "f(\n   aaaaaaaa,\n   bbbbbbbb,\n)"],
  ["prettier", "js", "f(aaaaaaaa, bbbbbbbb)", "f(\n   aaaaaaaa,\n   bbbbbbbb,\n);"],
])("the real %s follows code-style", ([name, language, before, after], { skip }) => {
  if (!isInstalled(name)) skip(`${name} is not installed`);
  const options = "#| code-style: {line-width: 15, indent-width: 3}\n";
  expect(formatted(name, `{${language}}`, options + before)).toBe(fenced(`{${language}}`, options + after));
});

describe.runIf(isInstalled("rustfmt"))("the edition of Rust", () => {
  // 2024 sorts numbers by their value.
  test.each([
    [{}, "", "b10, b2"],
    [{ "rustfmt.toml": 'edition = "2024"' }, "", "b2, b10"],
    [
      { "Cargo.toml": '[workspace.package]\nedition = "2024"', "pkg/Cargo.toml": "package.edition.workspace = true" },
      "",
      "b2, b10",
    ],
    [{ "book.toml": '[rust]\nedition = "2024"' }, "", "b2, b10"],
    [{}, 'formatters.rustfmt.append-args = ["--edition", "2024"]', "b2, b10"],
  ])("is that of %j %s", (files, more, sorted) => {
    expect(formatted("rustfmt", "rust", "use a::{b2,b10};", files, more)).toBe(fenced("rust", `use a::{${sorted}};`));
  });

  test.runIf(isInstalled("clippy-driver"))("reaches clippy", () => {
    const project = new Project({
      "mdfix.toml": 'linters.rust = "clippy"',
      "a.md": fenced("rust", "fn f() { let gen = 1; drop([gen]); }"),
    });
    const findings = () => project.run("lint --message-format short a.md", { env: WITH_TOOLS }).stdout;
    expect(findings()).not.toContain("keyword");
    project.write({ "Cargo.toml": '[package]\nedition = "2024"' });
    expect(findings()).toContain("keyword");
  });
});
