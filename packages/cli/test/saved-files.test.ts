// Settings as people really save them give the clean file's result, or a message with file, line and cause.
import { describe, expect, test } from "vitest";
import { Project } from "./project";

const SAVED = {
  "a BOM and CRLF": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  CR: (text) => text.replaceAll("\n", "\r"),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
};

describe.each([
  [
    "mkdocs.yml",
    "site_name: é\n# Comment\ndocs_dir: pages\nmarkdown_extensions:\n  - nl2br\n",
    "hard-line-breaks = true",
  ],
  [
    "hugo.toml",
    '# Comment\nbaseURL = "/"\ncontentDir = "pages"\nmarkup.goldmark.renderer.hardWraps = true\n',
    "hard-line-breaks = true",
  ],
  [
    "conf.py",
    '# Comment\nextensions = ["myst_parser",]\nmyst_enable_extensions = ["deflist"]\nx = y\n',
    "myst-field-lists = false",
  ],
  ["panache.toml", "# Comment\n[format]\nline-width = 61\n", "line-width = 61"],
])("%s", (name, text, setting) => {
  test.each(Object.keys(SAVED))("is read with %s", (way) => {
    const { stdout, stderr } = new Project({ [name]: SAVED[way](text), "pages/a.md": "" }).run("config pages/a.md");
    expect([stderr, stdout]).toEqual(["", expect.stringContaining(setting)]);
  });
});

test.each([
  [".obsidian/app.json", '{\n  "a": [\n    // Comment\n  ]\n}', "app.json:3: JSON allows no comments"],
  [".obsidian/app.json", '{\n  "a": 1,\n}', "app.json:3: JSON allows no comma before a closing bracket"],
  [
    "package.json",
    '{\n  "mdfix": {\n    "exclude": ["a",]\n  }\n}',
    "package.json:3:21: JSON allows no comma before a closing bracket",
  ],
  ["package.json", '{\n  "mdfix": {\n    "flavor": gfm\n  }\n}', "package.json:3:15: Unexpected token 'g'\n"],
])("%s with %j says where it is wrong", (name, text, message) => {
  expect(new Project({ [name]: text, "a.md": "" }).run("config a.md").stderr).toContain(message);
});
