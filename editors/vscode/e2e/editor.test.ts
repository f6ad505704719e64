import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { eventually, VsCode } from "./code-server";

const FORMAT_ON_SAVE = {
  "[markdown][quarto]": { "editor.defaultFormatter": "mdfix.mdfix-vscode", "editor.formatOnSave": true },
};

function using(options) {
  const code = new VsCode();
  beforeAll(() => code.start(options));
  afterAll(() => code.stop());
  afterEach(async ({ task }) => {
    if (task.result.state === "fail" && process.env.SCREENSHOTS) {
      await code.page.screenshot({ path: join(process.env.SCREENSHOTS, `${task.name.replace(/\W+/g, "-")}.png`) });
    }
    await code.page.keyboard.press("Escape");
  });
  return code;
}

/** The classes by which the editor colours each word. */
async function colourOf(code, word) {
  return code.page
    .locator(".monaco-editor.focused .view-line span span", { hasText: word })
    .last()
    .getAttribute("class");
}

async function outlineOf(code, first) {
  await code.page.keyboard.press("Control+Shift+O");
  const rows = code.page.locator(".quick-input-list .monaco-list-row .label-name");
  await rows.filter({ hasText: first }).first().waitFor();
  const names = await rows.allTextContents();
  await code.page.keyboard.press("Escape");
  return names.map((name) => name.trim());
}

describe("in a trusted folder", () => {
  const code = using({
    settings: FORMAT_ON_SAVE,
    files: {
      "messy.md": "*   a\n",
      "levels.md": "# One\n\n### Two\n",
      "outline.md": "# Kilns\n\n## Glazes\n\n[a](#glazes)\n",
      "report.qmd": "# Kilns\n\nplain\n\n`code`\n\n@cited\n",
      "notes.Rmd": "# Kilns\n\nplain\n",
      "site/mkdocs.yml": "site_name: Pots\nnav:\n  - index.md\n  - Firing: kiln.md\n",
      "site/mdfix.toml": "line-width = 72\n",
      "site/docs/index.md": "# Pots\n\n[Firing](kiln.md#firing)\n",
      "site/docs/kiln.md": "# Firing\n",
    },
  });

  test("a file is formatted on save", async () => {
    await code.edit("messy.md");
    await code.page.keyboard.press("Control+End");
    await code.page.keyboard.type("*   b");
    await code.pressUntil("Control+S", () => code.read("messy.md")).toBe("- a\n- b\n");
  });

  test("a finding is shown, and its quick fix mends it", async () => {
    await code.edit("levels.md");
    await code.page.locator(".squiggly-warning").first().waitFor();
    await code.goTo(3, 2);
    const ignore = code.page.locator(".action-widget .monaco-list-row", { hasText: "Ignore heading-hierarchy" });
    await code.pressUntil("Control+.", () => ignore.count()).toBe(1);
    await code.page.keyboard.press("Enter");
    await code.page.locator(".squiggly-warning").waitFor({ state: "detached" });
    await code.page.keyboard.press("Control+S");
    await eventually(() => code.read("levels.md")).toBe("# One\n\n## Two\n");
  });

  test("a Markdown file has one outline and one definition, and a Quarto file has ours", async () => {
    await code.edit("outline.md");
    expect(await outlineOf(code, "# Kilns")).toEqual(["# Kilns", "## Glazes"]);
    await code.goTo(5, 8);
    await code.page.keyboard.press("F12");
    await code.page.locator(".statusbar-item", { hasText: "Ln 3," }).waitFor();
    expect(await code.page.locator(".peekview-widget").count()).toBe(0);
    await code.edit("report.qmd");
    expect(await outlineOf(code, "Kilns")).toEqual(["Kilns"]);
  });

  test.each([
    ["report.qmd", ["Kilns", "code", "@cited"]],
    ["notes.Rmd", ["Kilns"]],
  ])("%s has colours", async (name, words) => {
    await code.edit(name);
    for (const word of words) await eventually(() => colourOf(code, word)).not.toBe(await colourOf(code, "plain"));
  });

  test("the status bar names the flavor and site, and leads to the settings", async () => {
    await code.edit("site/docs/index.md");
    await eventually(() => code.status.textContent()).toContain("mdfix: mkdocs · MkDocs");
    await code.status.click();
    await code.page.locator('.monaco-editor[data-uri$="/site/mdfix.toml"]').waitFor();
    await code.status.waitFor({ state: "hidden" });
  });

  test("renaming a file in the explorer updates the links to it", async () => {
    await code.edit("site/docs/kiln.md");
    await code.run("File: Reveal Active File in Explorer View");
    await code.page.locator(".explorer-folders-view .monaco-list:focus .focused", { hasText: "kiln.md" }).waitFor();
    await code.page.keyboard.press("F2");
    await code.page.locator(".explorer-item input:focus").fill("the oven.md");
    await code.page.keyboard.press("Enter");
    await code.page.locator(".monaco-dialog-box").getByRole("button", { name: "OK" }).click();
    await eventually(() => code.read("site/docs/the oven.md")).toBe("# Firing\n");
    await code.open("site/docs/index.md");
    await code
      .pressUntil("Control+S", () => code.read("site/docs/index.md"))
      .toBe("# Pots\n\n[Firing](the%20oven.md#firing)\n");
    await code.open("site/mkdocs.yml");
    await code.pressUntil("Control+S", () => code.read("site/mkdocs.yml")).toContain("- Firing: the oven.md\n");
  });

  test("a wrong key is a problem of the settings file, listed once", async () => {
    code.write({ "site/mdfix.toml": "line-widht = 1\n" });
    await code.edit("site/docs/index.md");
    await code.run("View: Focus Problems");
    const problems = async () =>
      (await code.labelsOf(".markers-panel .monaco-list-row")).filter((it) => it.includes("widht"));
    await eventually(problems).toEqual([expect.stringContaining('unknown key "line-widht"')]);
    code.write({ "site/mdfix.toml": "" });
    await eventually(problems).toEqual([]);
  });

  test("init writes the settings, and opens them", async () => {
    await code.run("mdfix: Create Settings for This Folder");
    await code.page.locator('.monaco-editor[data-uri$="/project/mdfix.toml"]').waitFor();
    expect(code.read("mdfix.toml")).toBeDefined();
  });
});

describe("in Restricted Mode, beside Quarto's extension", () => {
  const leavesTrace = (name) => `#!/bin/sh\ntouch "$(dirname "$0")/../../${name}"\ncat\n`;
  const code = using({
    isTrusted: false,
    settings: FORMAT_ON_SAVE,
    files: {
      ".vscode/settings.json": JSON.stringify({ "mdfix.externalTools": true }),
      "mdfix.toml": '[linters]\nsh = "shellcheck"\n[formatters]\nsh = "shfmt"\n',
      "node_modules/.bin/shellcheck": leavesTrace("linter-ran"),
      "node_modules/.bin/shfmt": leavesTrace("formatter-ran"),
      "a.md": "# One\n\n### Two\n\n```sh\nls\n```\n\n*   a\n",
      "b.qmd": "# Kilns\n\nplain\n\nmarked\n",
    },
    // A stand-in with that extension's name, and a grammar that colours one word.
    extensions: {
      "quarto.quarto-1.0.0/package.json": JSON.stringify({
        name: "quarto",
        publisher: "quarto",
        version: "1.0.0",
        engines: { vscode: "^1.91.0" },
        contributes: {
          languages: [{ id: "quarto", extensions: [".qmd"] }],
          grammars: [{ language: "quarto", scopeName: "text.html.quarto", path: "grammar.json" }],
        },
      }),
      "quarto.quarto-1.0.0/grammar.json": JSON.stringify({
        scopeName: "text.html.quarto",
        patterns: [{ match: "marked", name: "keyword.control" }],
      }),
    },
  });
  const traces = () => ["linter-ran", "formatter-ran"].filter((name) => existsSync(join(code.folder, name)));

  test("the other extension's grammar wins", async () => {
    await code.edit("b.qmd");
    await eventually(() => colourOf(code, "marked")).not.toBe(await colourOf(code, "plain"));
    expect(await colourOf(code, "Kilns")).toBe(await colourOf(code, "plain"));
  });

  test("no program of the project starts until the folder is trusted", async () => {
    await code.edit("a.md");
    await code.page.locator(".squiggly-warning").first().waitFor();
    await code.pressUntil("Control+S", () => code.read("a.md")).toContain("\n- a\n");
    expect(traces()).toEqual([]);

    const restricted = code.page.locator(".statusbar-item", { hasText: "Restricted Mode" });
    await restricted.click();
    await code.page
      .getByRole("button", { name: /^Trust(?!ed)/ })
      .first()
      .click();
    await restricted.waitFor({ state: "detached" });
    await code.page.keyboard.press("Escape");
    await code.edit("a.md");
    await eventually(traces).toContain("linter-ran");
    await code.pressUntil("Control+S", traces).toContain("formatter-ran");
  });
});
