import { describe, expect, test } from "vitest";
import { editing, Editor, eventually } from "./editor";

const BROKEN = "a: 1\nb: [\nc: 2\n";

/** Waits until the file has diagnostics that say these things. */
function shows(editor, name, messages) {
  return eventually(() => {
    const { diagnostics } = editor.published(name).at(-1) ?? {};
    expect(diagnostics?.map(({ message }) => message)).toEqual(messages.map((it) => expect.stringMatching(it)));
    return diagnostics;
  });
}

describe("on files that are not open", () => {
  test("a wrong key is on its line of the settings file, until it is mended", async () => {
    const editor = await Editor.start({ "mdfix.toml": "line-width = 70\r\n[format]\r\n  wrapp = 1\r\n" });
    const [{ range, severity }] = await shows(editor, "mdfix.toml", [/^unknown key "format.wrapp"/]);
    expect([editor.textIn("mdfix.toml", range), severity]).toEqual(["wrapp = 1", 1]);
    editor.project.write({ "mdfix.toml": "" });
    await editor.notify("workspace/didChangeWatchedFiles", { changes: [] });
    await shows(editor, "mdfix.toml", []);
  });

  test("a fault is on the file that holds it", async () => {
    const editor = await editing("a/a.md", "", { "a/mdfix.toml": 'extend = "../b c.toml"', "b c.toml": "\nx = = 1" });
    const [{ range }] = await shows(editor, "b c.toml", [/./]);
    expect(range.start).toEqual({ line: 1, character: 4 });
  });

  test.each([
    ["_quarto.yml", "a.qmd", {}],
    ["b/_metadata.yml", "b/a.qmd", { "_quarto.yml": "" }],
    ["b/more.yml", "a.qmd", { "_quarto.yml": "metadata-files: [b/more.yml]" }],
    ["_bookdown.yml", "a.Rmd", {}],
    ["_output.yml", "a.Rmd", { "_bookdown.yml": "" }],
  ])("%s that is no YAML", async (name, page, files) => {
    const editor = await editing(page, "", { ...files, [name]: BROKEN });
    const [{ code }] = await shows(editor, name, [/./]);
    expect(code).toBe("yaml-parse-error");
    await editor.open(name, "a: 1\n", "yaml");
    await shows(editor, name, []);
  });
});

describe("an editor that pulls", () => {
  const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
  const codesOf = ({ items }) => items.map(({ code }) => code);

  test("is pushed nothing, and hears when a result is unchanged", async () => {
    const editor = await editing("a.md", "# a\n\n### b\n", {}, { capabilities, options: { diagnosticsDelay: 20 } });
    const first = await editor.ask("diagnostic", "a.md");
    expect(codesOf(first)).toEqual(["heading-hierarchy"]);
    const again = () => editor.ask("diagnostic", "a.md", { previousResultId: first.resultId });
    await editor.type("a.md", "a", "c");
    expect(await again()).toEqual({ kind: "unchanged", resultId: first.resultId });
    await editor.type("a.md", "###", "##");
    expect(await again()).toMatchObject({ kind: "full", items: [] });
    expect(editor.published("a.md")).toEqual([]);
  });

  test("is asked to pull again when another file changes the result", async () => {
    const editor = await editing("a.md", "[b](b.md)\n", {}, { capabilities });
    expect(codesOf(await editor.ask("diagnostic", "a.md"))).toEqual(["missing-link-target"]);
    editor.project.write({ "b.md": "" });
    await editor.notify("workspace/didChangeWatchedFiles", { changes: [] });
    await eventually(() => expect(editor.all("workspace/diagnostic/refresh")).toHaveLength(1));
    expect(codesOf(await editor.ask("diagnostic", "a.md"))).toEqual([]);
  });

  test("gets the project's files with the workspace, and then no longer by a push", async () => {
    const editor = await editing("a.qmd", "[^1]\n", { "_quarto.yml": BROKEN }, { capabilities });
    await shows(editor, "_quarto.yml", [/./]);
    const pull = async (previousResultIds) =>
      (await editor.request("workspace/diagnostic", { previousResultIds })).items;
    const reports = await pull([]);
    expect(reports.map(({ uri, version, items }) => [editor.nameOf(uri), version, items.length])).toEqual([
      ["_quarto.yml", null, 1],
      ["a.qmd", 1, 1],
    ]);
    await shows(editor, "_quarto.yml", []);

    editor.project.write({ "_quarto.yml": "" });
    await editor.notify("workspace/didChangeWatchedFiles", { changes: [] });
    expect(await pull(reports.map(({ uri, resultId }) => ({ uri, value: resultId })))).toMatchObject([
      { uri: editor.uriOf("a.qmd"), kind: "unchanged" },
      { uri: editor.uriOf("_quarto.yml"), kind: "full", items: [] },
    ]);
  });
});

test("in a large site, the search for a dead route holds up no other finding, and follows the front matter", async () => {
  const pages = Array.from({ length: 400 }, (_, page) => [`docs/${page}.md`, ""]);
  const files = { "docusaurus.config.js": "", ...Object.fromEntries(pages) };
  const editor = await editing("docs/a.md", "---\nslug: /b\n---\n\n# a\n\n### [c](/docs/c)\n", files);
  await editor.showsCodes("docs/a.md", ["heading-hierarchy", "missing-link-target"]);
  expect(editor.published("docs/a.md")[0].diagnostics.map(({ code }) => code)).toEqual(["heading-hierarchy"]);
  await editor.type("docs/a.md", "###", "##");
  await editor.showsCodes("docs/a.md", ["missing-link-target"]);
  await editor.type("docs/a.md", "/b", "/c");
  await editor.showsCodes("docs/a.md", []);
});

test("a file with a merge conflict is not formatted, and the user is told", async () => {
  const text = "<<<<<<< ours\n*  a\n=======\n*  b\n>>>>>>> theirs\n";
  const editor = await editing("a.md", text);
  expect(await editor.format("a.md")).toBe(text);
  expect(editor.all("window/showMessage")).toEqual([{ type: 2, message: expect.stringContaining("conflict") }]);
});
