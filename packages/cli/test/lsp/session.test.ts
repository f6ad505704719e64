import { chmodSync, existsSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fenced, MESSY, Project, PROSE, PROSE_AT_20, scriptFormatter, TIDY } from "../project";
import { editing, Editor, eventually } from "./editor";

const SKIPS_A_LEVEL = "# a\n\n### b\n";

describe("the process", () => {
  test.each(["lsp", "lsp --stdio"])("%s exits with 0 after a shutdown", async (args) => {
    const editor = await Editor.start({}, { args });
    expect(editor.initialized.capabilities.textDocumentSync.change).toBe(2);
    await editor.request("shutdown");
    await editor.notify("exit");
    expect(await editor.closed).toEqual([0, null]);
  });

  test("requests before initialize and after shutdown are refused", async () => {
    const editor = new Editor(new Project(), "lsp");
    await expect(editor.request("workspace/symbol", { query: "" })).rejects.toMatchObject({ code: -32002 });
    await editor.request("initialize", { processId: null, capabilities: {} });
    await editor.request("shutdown");
    await expect(editor.request("workspace/symbol", { query: "" })).rejects.toMatchObject({ code: -32600 });
  });

  test("a wrong flag ends it at once", () => {
    const { status, stdout, stderr } = new Project().run("lsp --flavor quatro");
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("quarto")]);
  });

  test("bad messages do not end it", async () => {
    const editor = await editing("a.md", MESSY);
    await expect(editor.ask("hover", "a.md")).rejects.toThrow("textDocument/hover");
    await expect(editor.request("no/such", {})).rejects.toMatchObject({ code: -32601 });
    await editor.notify("textDocument/didChange", { textDocument: { uri: editor.uriOf("a.md"), version: 1 } });
    editor.server.stdin.write("Content-Length: 4\r\n\r\n{no}");
    expect(await editor.ask("documentSymbol", "never-opened.md")).toBeNull();
    expect(await editor.ask("hover", "a.md", { position: { line: 99, character: 99 } })).toBeNull();
    expect(await editor.format("a.md")).toBe(TIDY);
  });
});

describe("formatting", () => {
  test.each(["\n", "\r\n"])("follows edits past emoji, with %j", async (ending) => {
    const editor = await editing("a.md", "👩‍👩‍👧 one\n\n*   😀 two\n".replaceAll("\n", ending));
    await editor.type("a.md", "one", `_𝒳_${ending}${ending}more`);
    await editor.type("a.md", "two", "__three__");
    expect(await editor.format("a.md")).toBe("👩‍👩‍👧 *𝒳*\n\nmore\n\n- 😀 **three**\n".replaceAll("\n", ending));
  });

  test("touches no word, and gives what the command gives", async () => {
    const text = `Title\n=====\n\n* ${PROSE}\n|a|b|\n|-|-|\n|ccc|d|\n\n${PROSE}`;
    const editor = await editing("a.md", text, { "mdfix.toml": "line-width = 20" });
    for (const { range, newText } of await editor.ask("formatting", "a.md")) {
      expect(editor.textIn("a.md", range) + newText).not.toMatch(/\w/);
    }
    expect(await editor.format("a.md")).toBe(editor.project.run("format", { input: text }).stdout);
  });

  test("a range that ends at the start of a line leaves that line out", async () => {
    const editor = await editing("a.md", "_a_\n\n#  b\n#  c\n");
    expect(await editor.format("a.md", editor.rangeOf("a.md", "#  b\n"))).toBe("_a_\n\n# b\n#  c\n");
  });

  test("an untitled buffer takes the folder's settings and its language's flavor", async () => {
    const editor = await Editor.start({ "mdfix.toml": "line-width = 20" });
    await editor.open("untitled:Untitled-1", `${PROSE}\nSee @fig-a.\n`, "quarto");
    expect(await editor.format("untitled:Untitled-1")).toBe(`${PROSE_AT_20}\nSee @fig-a.\n`);
    await editor.showsCodes("untitled:Untitled-1", ["undefined-crossref"]);
  });

  test("a file that the settings exclude is left alone", async () => {
    const editor = await editing("vendor/a.md", MESSY + SKIPS_A_LEVEL, {
      "mdfix.toml": 'extend-exclude = ["vendor/"]',
    });
    expect(await editor.ask("formatting", "vendor/a.md")).toEqual([]);
    await editor.showsCodes("vendor/a.md", []);
  });
});

describe("diagnostics", () => {
  test("have exact ranges, follow edits, and go with the document", async () => {
    const editor = await editing("a b.md", "😀\r\n\r\n😀 [x][gone]\r\n");
    const [{ range, severity, source }] = await editor.showsCodes("a b.md", ["undefined-reference-label"]);
    expect([range, severity, source]).toEqual([editor.rangeOf("a b.md", "[x][gone]"), 2, "mdfix"]);
    await editor.type("a b.md", "[x][gone]", "x");
    await editor.showsCodes("a b.md", []);
    await editor.type("a b.md", "x", "[^1]");
    await editor.showsCodes("a b.md", ["undefined-footnote-id"]);
    await editor.close("a b.md");
    await editor.showsCodes("a b.md", []);
  });

  test("wait for a pause, while requests are answered from the newest text", async () => {
    const editor = await editing("a.md", "# a\n", {}, { options: { diagnosticsDelay: 600_000 } });
    await editor.type("a.md", "a", "b");
    expect(await editor.ask("documentSymbol", "a.md")).toMatchObject([{ name: "b" }]);
    expect(editor.published("a.md").map(({ version }) => version)).toEqual([1]);
  });

  test("follow the unsaved text of another chapter", async () => {
    const files = { "_quarto.yml": "book:\n  chapters: [a.qmd, b.qmd]\n", "b.qmd": "# B\n" };
    const editor = await editing("a.qmd", "See @sec-b.\n", files);
    await editor.showsCodes("a.qmd", ["undefined-crossref"]);
    await editor.open("b.qmd");
    await editor.type("b.qmd", "# B", "# B {#sec-b}");
    await editor.showsCodes("a.qmd", []);
    await editor.close("b.qmd");
    await editor.showsCodes("a.qmd", ["undefined-crossref"]);
  });

  test("follow a bibliography and a linked file, though the editor reports nothing", async () => {
    const editor = await editing("a.qmd", "---\nbibliography: r.bib\n---\n\n[@lee] [b](b.qmd)\n", {
      "r.bib": "@book{ames, title={A}}",
    });
    await editor.showsCodes("a.qmd", ["missing-bibliography-key", "missing-link-target"]);
    editor.project.write({ "r.bib": "@book{lee, title={A}}", "b.qmd": "" });
    await editor.showsCodes("a.qmd", []);
  });
});

describe("settings", () => {
  test("are found for each document, and read again", async () => {
    const editor = await editing("a.md", PROSE, { "narrow/mdfix.toml": "line-width = 20" });
    await editor.open("narrow/unsaved.md", PROSE);
    expect([await editor.format("a.md"), await editor.format("narrow/unsaved.md")]).toEqual([PROSE, PROSE_AT_20]);
    rmSync(editor.project.path("narrow/mdfix.toml"));
    expect(await editor.format("narrow/unsaved.md")).toBe(PROSE);
  });

  test("are watched where the editor can", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const editor = await editing("a.md", SKIPS_A_LEVEL, {}, { capabilities });
    await editor.showsCodes("a.md", ["heading-hierarchy"]);
    expect(editor.all("client/registerCapability")).toMatchObject([
      { registrations: [{ method: "workspace/didChangeWatchedFiles" }] },
    ]);
    editor.project.write({ "mdfix.toml": "[lint.rules]\nheading-hierarchy = false" });
    await editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uriOf("mdfix.toml"), type: 1 }] });
    await editor.showsCodes("a.md", []);
  });

  test("that are broken are one message, and format nothing until mended", async () => {
    const editor = await editing("a.md", MESSY, { "mdfix.toml": "\nline-width = = 3" });
    await editor.open("b.md", SKIPS_A_LEVEL);
    await editor.type("a.md", "a", "a");
    expect(await editor.format("a.md")).toBe(MESSY);
    await editor.showsCodes("b.md", ["heading-hierarchy"]);
    expect(editor.all("window/showMessage")).toEqual([{ type: 1, message: expect.stringContaining("mdfix.toml:2") }]);
    editor.project.write({ "mdfix.toml": "" });
    expect(await editor.format("a.md")).toBe(TIDY);
    editor.project.write({ "mdfix.toml": "\nline-width = = 3" });
    expect(await editor.format("a.md")).toBe(MESSY);
    expect(editor.all("window/showMessage")).toHaveLength(2);
  });
});

describe("external tools", () => {
  const WAIT = `const fs = require("fs"); fs.writeFileSync("started", String(process.pid));
    while (!fs.existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);`;
  const SHOUT = `process.stdout.write(require("fs").readFileSync(0, "utf8").toUpperCase())`;
  /** Stands in for ShellCheck: it waits for the file `go`, and reports each line with `bad`. */
  const LINTER = `#!${process.execPath}\n${WAIT}
    const comments = fs.readFileSync(0, "utf8").split("\\n").flatMap((text, at) => text.includes("bad")
      ? { line: at + 1, endLine: at + 1, column: 1, endColumn: 4, level: "warning", code: 1000, message: text, fix: null } : []);
    console.log(JSON.stringify({ comments }));`;

  async function withLinter(text, params = { options: { externalTools: true } }, answer = () => null) {
    const settings = `[linters]\nsh = "shellcheck"\n${scriptFormatter("sh", WAIT + SHOUT)}`;
    const editor = await Editor.start({ "mdfix.toml": settings, "node_modules/.bin/shellcheck": LINTER }, params);
    chmodSync(editor.project.path("node_modules/.bin/shellcheck"), 0o755);
    editor.answer = answer;
    await editor.open("a.md", text);
    return editor;
  }
  const hasStarted = ({ project }) => eventually(() => expect(project.read("started")).not.toBe(""));

  test("a slow linter holds nothing up, and its findings for an old text are dropped", async () => {
    const editor = await withLinter(`${SKIPS_A_LEVEL}\n${fenced("sh", "bad one")}`);
    await editor.showsCodes("a.md", ["heading-hierarchy"]);
    await hasStarted(editor);
    await editor.type("a.md", "bad one", "fine\nbad two");
    expect(await editor.ask("foldingRange", "a.md")).toHaveLength(3);
    editor.project.write({ go: "" });
    const [, { range }] = await editor.showsCodes("a.md", ["heading-hierarchy", "SC1000"]);
    expect(range).toEqual(editor.rangeOf("a.md", "bad"));
    expect(JSON.stringify(editor.published("a.md"))).not.toContain("bad one");
  });

  test("a formatter's result for an old text is dropped", async () => {
    const editor = await editing("a.md", fenced("sh", "one"), { "mdfix.toml": scriptFormatter("sh", WAIT + SHOUT) });
    const formatting = editor.format("a.md");
    await hasStarted(editor);
    await editor.type("a.md", "one", "two");
    await editor.ask("foldingRange", "a.md");
    editor.project.write({ go: "" });
    await expect(formatting).rejects.toMatchObject({ code: -32801 });
    expect(await editor.format("a.md")).toBe(fenced("sh", "TWO"));
  });

  test("a tool that fails is one message", async () => {
    const editor = await editing("a.md", fenced("sh", "a"), { "mdfix.toml": scriptFormatter("sh", "process.exit(3)") });
    await editor.format("a.md");
    await editor.format("a.md");
    expect(editor.all("window/showMessage")).toEqual([
      { type: 3, message: expect.stringMatching(/^mdfix: running .*node/) },
      { type: 2, message: expect.stringContaining('"script" failed') },
    ]);
  });

  test.each([
    ["a refusal", ({ actions }) => actions[1]],
    ["a dismissed question", () => null],
    ["an editor that cannot ask", () => Promise.reject(new Error("no"))],
  ])("opening a file starts none after %s", async (_, answer) => {
    const editor = await withLinter(fenced("sh", "bad"), {}, answer);
    await eventually(() => expect(editor.all("window/showMessageRequest")).toHaveLength(1));
    await editor.type("a.md", "```sh", `${SKIPS_A_LEVEL}\n\`\`\`sh`);
    await editor.showsCodes("a.md", ["heading-hierarchy"]);
    await editor.request("shutdown");
    expect(editor.all("window/showMessageRequest")).toEqual([
      expect.objectContaining({ message: expect.stringContaining("shellcheck") }),
    ]);
    expect(existsSync(editor.project.path("started"))).toBe(false);
  });

  test("a linter starts once the user has agreed, who is asked only about code that is there", async () => {
    const editor = await withLinter(fenced("text", "bad"), {}, ({ actions }) => actions[0]);
    editor.project.write({ go: "" });
    await editor.showsCodes("a.md", []);
    expect(editor.all("window/showMessageRequest")).toEqual([]);
    await editor.type("a.md", "text", "sh");
    await editor.showsCodes("a.md", ["SC1000"]);
    await editor.type("a.md", "bad", "bad\nbad");
    await editor.showsCodes("a.md", ["SC1000", "SC1000"]);
    expect(editor.all("window/showMessageRequest")).toHaveLength(1);
  });

  test("they end with the server", async () => {
    const editor = await withLinter(fenced("sh", "bad"));
    await hasStarted(editor);
    await editor.notify("exit");
    await editor.closed;
    const isRunning = () =>
      /^\s*[^Z\s]/.test(
        editor.project.run(["-o", "stat=", "-p", editor.project.read("started")], { launcher: ["ps"] }).stdout,
      );
    await eventually(() => expect(isRunning()).toBe(false));
  });

  test.each([{ options: { externalTools: false } }, { args: "lsp --no-external" }])("%j runs none", async (params) => {
    const editor = await withLinter(fenced("sh", "bad"), params);
    editor.project.write({ go: "" });
    expect(await editor.format("a.md")).toBe(fenced("sh", "bad"));
    await editor.showsCodes("a.md", []);
    expect(existsSync(editor.project.path("started"))).toBe(false);
  });
});
