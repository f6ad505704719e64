import { expect, test } from "vitest";
import { editing, Editor } from "./editor";

const moving = (editor, ...pairs) =>
  editor.request("workspace/willRenameFiles", {
    files: pairs.map(([from, to]) => ({ oldUri: editor.uriOf(from), newUri: editor.uriOf(to) })),
  });

test("moves are offered to a client that asks", async () => {
  const offered = async (capabilities) =>
    (await Editor.start({}, { capabilities })).initialized.capabilities.workspace.fileOperations?.willRename;
  expect(await offered({})).toBeUndefined();
  expect(await offered({ workspace: { fileOperations: { willRename: true } } })).toBeDefined();
});

test("several moves are answered at once, from unsaved text and under the old names", async () => {
  const editor = await editing("a.md", "", {
    "b b.md": "😀\r\n😀 [c](x/c.md)\r\n",
    "x/c.md": "[b](../b%20b.md)",
    "d.md": "",
  });
  await editor.type("a.md", "", "[b](b%20b.md) [c](x/c.md)");
  expect(editor.resultOf(await moving(editor, ["b b.md", "y/b.md"], ["x", "y/z"]))).toEqual({
    "a.md": "[b](y/b.md) [c](y/z/c.md)",
    "b b.md": "😀\r\n😀 [c](z/c.md)\r\n",
    "x/c.md": "[b](../b.md)",
  });
  expect(await moving(editor, ["d.md", "e.md"])).toBeNull();
});

test("a link that cannot follow is named", async () => {
  const editor = await Editor.start({ "mkdocs.yml": "site_name: a", "docs/a.md": "", "docs/b.md": "\n[a](a.md)" });
  expect(await moving(editor, ["docs/a.md", "a.md"])).toBeNull();
  expect(editor.all("window/showMessage")).toEqual([{ type: 2, message: expect.stringContaining("docs/b.md:2") }]);
});

const HUGO = {
  "hugo.toml": "baseURL = 'https://example.com/'",
  "content/docs/kiln.md": "---\nslug: oven\n---\n\n## Old name\n",
  "content/a.md": '[a](/docs/oven/#old-name) [b]({{< ref "kiln#old-name" >}}) [c]({{< ref "kiln" >}}#old-name)\n',
};

test.each([
  [HUGO, "content/docs/kiln.md", "1. New & more", "1-new--more"],
  [
    { ".vitepress/config.js": "", "k.md": "# Old name\n", "x/a.md": "[a](/k#old-name) [b](../k.html#old-name)" },
    "k.md",
    "1. New & more",
    "_1-new-more",
  ],
  [
    { "mkdocs.yml": "site_name: a", "docs/k.md": "# Old name\n", "docs/a.md": "[a](../k/#old-name)" },
    "docs/k.md",
    "Été & more",
    "ete-more",
  ],
  [
    { ".obsidian/app.json": "{}", "x/k.md": "# Old name\n\n[[#Old name]]", "a.md": "[[k#Old name|a]]" },
    "x/k.md",
    "New name",
    "new-name",
  ],
])("renaming a heading follows the site's routes and anchors %#", async (files, name, text, anchor) => {
  const editor = await editing(name, files[name], files);
  const changed = Object.entries(files).flatMap(([file, old]) =>
    /old.name/i.test(old) ? [[file, old.replaceAll("Old name", text).replaceAll("old-name", anchor)]] : [],
  );
  const edit = await editor.at("rename", name, "# O‸ld", { newName: text });
  expect(editor.resultOf(edit)).toEqual(Object.fromEntries(changed));
});

test("a label of MyST is renamed on all pages", async () => {
  const files = {
    "conf.py": 'extensions = ["myst_parser"]',
    "k.md": "(old)=\n# K\n",
    "a.md": "{ref}`old` [a](#old)\n",
  };
  const editor = await editing("a.md", files["a.md"], files);
  expect(editor.resultOf(await editor.at("rename", "a.md", "`o‸ld", { newName: "new" }))).toEqual({
    "k.md": "(new)=\n# K\n",
    "a.md": "{ref}`new` [a](#new)\n",
  });
});

test("definition and completion follow routes too", async () => {
  const text = `${HUGO["content/a.md"]}\n[d](/docs/oven/#\n\n[e](/docs/\n\n{{< ref "docs/\n`;
  const editor = await editing("content/b.md", text, HUGO);
  const [found] = await editor.at("definition", "content/b.md", "oven/#o‸ld");
  expect(editor.describe(found)).toBe("content/docs/kiln.md:5 Old name");
  const offered = async (cursor) => (await editor.at("completion", "content/b.md", cursor)).map(({ label }) => label);
  expect(await offered("[d](/docs/oven/#‸")).toEqual(["old-name"]);
  expect(await offered("[e](/docs/‸")).toEqual(["oven"]);
  expect(await offered('"docs/‸')).toEqual(["kiln"]);
});
