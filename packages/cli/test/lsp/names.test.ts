import { describe, expect, test } from "vitest";
import { editing, Editor } from "./editor";

const BOOK = {
  "_quarto.yml": "book:\n  chapters: [one.qmd, two.qmd]\nbibliography: refs.bib\n",
  "refs.bib":
    "% 😀\r\n@book{ames2020,\r\n  author = {Ames, Ada},\r\n  title = {The *nix Kiln},\r\n  year = 2020\r\n}\r\n@book{lee, title = {Clay}}\r\n",
  "one.qmd":
    "# Kilns {#sec-kilns}\n\n```{r}\n#| label: fig-heat\n#| fig-cap: Heat, after @ames2020\nplot(x)\n```\n\nAs @ames2020 says.\n",
  "two.qmd":
    "---\nnocite: '@ames2020'\n---\n\n@Fig-heat, @fig-heat and @sec-kilns [see @ames2020, p. 3; @lee]. `@lee`\n",
};

const BOOKDOWN = {
  "index.Rmd":
    '# Intro {#intro}\n\n```{r heat, fig.cap="(ref:cap)"}\n```\n\n(ref:cap) Hot.\n\n\\begin{equation}\nx (\\#eq:heat)\n\\end{equation}\n',
  "two.Rmd": "\\@ref(fig:heat), \\@ref(eq:heat), \\@ref(intro) and [it](#intro).\n",
};

const NOTES =
  "😀 [Text][Ref], [ref], ![ref][] and a note[^n].\n\n> [ref]: /url 'Title'\n\n[^n]: A *note*.\n\n    - more\n";

const SITE = {
  "guide.md": "# Glaze *recipes*\n\n[up](#glaze-recipes)\n\n# Été\n\n# Été\n\n[second](#été-1)\n",
  "docs/a.md":
    "[a](../guide.md#glaze-recipes) [b](../guide.md#%C3%A9t%C3%A9) [own](#glaze-recipes)\n\n# Glaze recipes\n",
};

async function opened(files, name) {
  const editor = await Editor.start(files);
  await editor.open(name);
  return editor;
}

test.each([
  [{ "a.md": NOTES }, "a.md", "[Te‸xt]", ["a.md:3 ref"]],
  [{ "a.md": NOTES }, "a.md", "[^‸n]", ["a.md:5 n"]],
  [{ "a.md": NOTES }, "a.md", "an‸d", null],
  [{ "a.md": "`[a]`\n\n[a]: /\n" }, "a.md", "[‸a", null],
  [BOOK, "two.qmd", "@Fig‸-heat", ["one.qmd:4 fig-heat"]],
  [BOOK, "two.qmd", "see @am‸es", ["refs.bib:2 ames2020"]],
  [BOOKDOWN, "two.Rmd", "fig:‸heat", ["index.Rmd:3 heat"]],
  [BOOKDOWN, "two.Rmd", "eq:‸heat", ["index.Rmd:9 heat"]],
  [SITE, "docs/a.md", "[‸a]", ["guide.md:1 Glaze *recipes*"]],
  [SITE, "docs/a.md", "[‸b]", ["guide.md:5 Été"]],
  [{ ...SITE, "a.md": "# See [it](guide.md)" }, "a.md", "gui‸de", ["guide.md:1 "]],
])("definition %#", async (files, name, cursor, expected) => {
  const editor = await opened(files, name);
  const found = await editor.at("definition", name, cursor);
  expect(found && found.map((location) => editor.describe(location))).toEqual(expected);
});

test.each([
  [{ "a.md": NOTES, "b.md": NOTES }, "a.md", "> [r‸ef]", ["a.md:3 ref", "a.md:1 Ref", "a.md:1 ref", "a.md:1 ref"]],
  [BOOK, "two.qmd", "; @l‸ee", ["refs.bib:7 lee", "two.qmd:5 lee"]],
  [BOOK, "one.qmd", "fig-h‸eat", ["one.qmd:4 fig-heat", "two.qmd:5 Fig-heat", "two.qmd:5 fig-heat"]],
  [
    SITE,
    "guide.md",
    "# Gl‸aze",
    ["guide.md:1 Glaze *recipes*", "guide.md:3 glaze-recipes", "docs/a.md:1 glaze-recipes"],
  ],
  [{ "a.qmd": "# Clay {#c}\n\n[Clay], [x](#c)\n" }, "a.qmd", "# C‸lay", ["a.qmd:1 c", "a.qmd:3 c", "a.qmd:3 Clay"]],
])("references %#", async (files, name, cursor, expected) => {
  const editor = await opened(files, name);
  for (const includeDeclaration of [true, false]) {
    const found = await editor.at("references", name, cursor, { context: { includeDeclaration } });
    expect(found.map((location) => editor.describe(location))).toEqual(expected.slice(includeDeclaration ? 0 : 1));
  }
});

describe("rename", () => {
  async function renamed(files, name, cursor, newName) {
    const editor = await opened(files, name);
    return editor.resultOf(await editor.at("rename", name, cursor, { newName }));
  }

  test("is prepared with the name alone, or the heading behind it", async () => {
    const editor = await editing("a.md", "# My *Title*\n\n[a](#my-title), x[^note], [plain][text]\n\n[^note]: b\n");
    const prepare = (cursor) => editor.at("prepareRename", "a.md", cursor);
    expect(await prepare("[‸^note]")).toEqual({ range: editor.rangeOf("a.md", "note"), placeholder: "note" });
    expect(await prepare("#my‸-")).toEqual({ range: editor.rangeOf("a.md", "my-title"), placeholder: "My *Title*" });
    expect(await prepare("[pl‸ain]")).toBeNull();
  });

  test("of a label keeps the text that links show", async () => {
    expect(await renamed({ "a.md": NOTES }, "a.md", "[R‸ef]", "new one")).toEqual({
      "a.md": NOTES.replace("[Ref], [ref], ![ref][]", "[new one], [ref][new one], ![ref][new one]").replace(
        "[ref]:",
        "[new one]:",
      ),
    });
  });

  test("of a footnote", async () => {
    expect(await renamed({ "a.md": NOTES }, "a.md", "[^‸n]:", "x")).toEqual({ "a.md": NOTES.replaceAll("^n", "^x") });
  });

  test("of a citation key reaches the bibliography, metadata and captions, but no other bibliography's", async () => {
    const files = {
      ...BOOK,
      "other/_quarto.yml": "bibliography: r.bib",
      "other/r.bib": "@book{ames2020,}",
      "other/a.qmd": "@ames2020",
    };
    expect(await renamed(files, "one.qmd", "As @a‸mes", "ames")).toEqual(
      Object.fromEntries(
        ["refs.bib", "one.qmd", "two.qmd"].map((name) => [name, BOOK[name].replaceAll("ames2020", "ames")]),
      ),
    );
  });

  test("of a Quarto label keeps a capital", async () => {
    expect(await renamed(BOOK, "two.qmd", "@Fig‸-heat", "fig-warm")).toEqual({
      "one.qmd": BOOK["one.qmd"].replace("fig-heat", "fig-warm"),
      "two.qmd": BOOK["two.qmd"].replaceAll("-heat", "-warm"),
    });
  });

  test("of a bookdown chunk leaves an equation of the same name", async () => {
    expect(await renamed(BOOKDOWN, "index.Rmd", "{r he‸at", "warm")).toEqual({
      "index.Rmd": BOOKDOWN["index.Rmd"].replace("r heat", "r warm"),
      "two.Rmd": BOOKDOWN["two.Rmd"].replace("fig:heat", "fig:warm"),
    });
  });

  test("of a heading changes the links to it in all files", async () => {
    expect(await renamed(SITE, "docs/a.md", "md#gl‸aze", "New `glazes`!")).toEqual({
      "guide.md": SITE["guide.md"].replace("Glaze *recipes*", "New `glazes`!").replace("glaze-recipes", "new-glazes"),
      "docs/a.md": SITE["docs/a.md"].replace("md#glaze-recipes", "md#new-glazes"),
    });
  });

  test("of a heading counts the space after an image, as GitHub does", async () => {
    expect(await renamed({ "a.md": "# ![](i.png) Old\n\n[a](#-old)\n" }, "a.md", "O‸ld", "![](i.png) New")).toEqual({
      "a.md": "# ![](i.png) New\n\n[a](#-new)\n",
    });
  });

  test("of a heading renumbers its namesakes", async () => {
    expect(await renamed(SITE, "guide.md", "# É‸té", "Hiver")).toEqual({
      "guide.md": SITE["guide.md"].replace("# Été", "# Hiver").replace("#été-1", "#été"),
      "docs/a.md": SITE["docs/a.md"].replace("%C3%A9t%C3%A9", "hiver"),
    });
  });

  test("of a heading changes Pandoc's implicit references", async () => {
    expect(await renamed({ "a.qmd": "# Clay\n\n[Clay], [x][clay], [y](#clay)\n" }, "a.qmd", "[C‸lay]", "Mud")).toEqual({
      "a.qmd": "# Mud\n\n[Mud], [x][Mud], [y](#mud)\n",
    });
  });

  test("reads unsaved buffers, and gives versions to an editor that checks them", async () => {
    const editor = await Editor.start(BOOK, {
      capabilities: { workspace: { workspaceEdit: { documentChanges: true } } },
    });
    await editor.open("two.qmd");
    await editor.open("refs.bib", `\n\n${BOOK["refs.bib"]}`, "bibtex");
    const { documentChanges } = await editor.at("rename", "two.qmd", "; @l‸ee", { newName: "li" });
    expect(documentChanges).toEqual(
      ["refs.bib", "two.qmd"].map((name) => ({
        textDocument: { uri: editor.uriOf(name), version: 1 },
        edits: [{ range: editor.rangeOf(name, "lee"), newText: "li" }],
      })),
    );
  });

  test.each([
    [{ "a.md": "[a] [b]\n\n[a]: /\n[b]: /\n" }, "a.md", "[‸a]", "B", /defined already.*a\.md:4/],
    [{ "a.md": "[a] [sic]\n\n[a]: /\n" }, "a.md", "[‸a]", "sic", /would become a link/],
    [{ "a.md": NOTES }, "a.md", "[R‸ef]", "a]b", /not a valid name/],
    [{ "a.md": NOTES }, "a.md", "[^‸n]", "a b", /not a valid name/],
    [{ "a.md": NOTES }, "a.md", "[^‸n]", " ", /one line/],
    [BOOK, "one.qmd", "As @a‸mes", "lee", /refs\.bib:7/],
    [BOOK, "two.qmd", "@fig‸-heat", "sec-kilns", /one\.qmd:1/],
    [BOOK, "two.qmd", "@fig‸-heat", "heat", /not a valid name/],
    [SITE, "guide.md", "# Gl‸aze", "été", /defined already/],
    [{ "a.md": "Title\n---\n" }, "a.md", "Ti‸tle", "> quote", /cannot be the text/],
  ])("is refused %#", async (files, name, cursor, newName, reason) => {
    await expect(renamed(files, name, cursor, newName)).rejects.toThrow(reason);
  });
});

test.each([
  [{ "a.md": NOTES }, "a.md", "[^‸n]", "A *note*.\n\n- more"],
  [{ "a.md": NOTES }, "a.md", "[Te‸xt]", "`/url 'Title'`"],
  [{ "a.md": "[a](/b 'c')" }, "a.md", "[‸a]", "`/b`"],
  [BOOK, "one.qmd", "As @a‸mes", "Ames (2020). The \\*nix Kiln"],
  [BOOK, "two.qmd", "@sec‸-kilns", "**Kilns**\n\nAs @ames2020 says."],
  [{ "a.md": "[x](#a)\n\n# A\n\n# B\n\nb\n" }, "a.md", "#‸a", "**A**"],
  [{ "a.md": `[x](#a)\n\n# A\n\n${"word ".repeat(99)}\n` }, "a.md", "#‸a", `**A**\n\n${"word ".repeat(80).trim()}…`],
  [{ "a.qmd": "@eq-b\n\n$$a$$ {#eq-a}\n$$\nb^2\n$$ {#eq-b}\n" }, "a.qmd", "@e‸q", "```tex\nb^2\n```"],
  [BOOKDOWN, "two.Rmd", "eq:‸heat", "```tex\n\\begin{equation}\nx (\\#eq:heat)\n\\end{equation}\n```"],
  [
    { "a.md": "[x](b.md)", "b.md": "# B\n\n[![](i.png)](/)\n\nOne *[a]*\ntwo.\n\nThree." },
    "a.md",
    "[‸x",
    "**B**\n\nOne \\[a\\] two.\n\n`b.md`",
  ],
  [{ "a.md": "[x]\n\n[x]: b.md", "b.md": "---\ntitle: T\n---\n\n# B\n" }, "a.md", "[‸x", "**T**\n\n`b.md`"],
  [BOOK, "two.qmd", "`@l‸ee", undefined],
])("hover %#", async (files, name, cursor, expected) => {
  const editor = await opened(files, name);
  expect((await editor.at("hover", name, cursor))?.contents.value).toBe(expected);
});

test.each([
  [{ "a.md": NOTES }, "a.md", "[x][r‸e]", ["ref"], "re"],
  [{ "a.md": NOTES }, "a.md", "x[^‸", ["n"], ""],
  [{ "a.md": NOTES }, "a.md", "`[^‸`", []],
  [{ "a.md": NOTES }, "a.md", "```\n[^‸\n```", []],
  [{ "a.md": NOTES }, "a.md", "@‸", []],
  [BOOK, "two.qmd", "😀 [see @am‸e]", ["ames2020", "lee", "sec-kilns", "fig-heat"], "ame"],
  [BOOK, "two.qmd", "me@‸", []],
  [BOOKDOWN, "two.Rmd", "\\@ref(fig:‸)", ["intro", "fig:heat", "eq:heat"], "fig:"],
  [BOOKDOWN, "two.Rmd", "(ref:‸", ["cap"], ""],
  [SITE, "guide.md", "[x](#gl‸)", ["glaze-recipes", "été", "été-1"], "gl"],
  [SITE, "guide.md", "[x](docs/a.md#‸", ["glaze-recipes"], ""],
  [{ ...SITE, "my (1).png": "" }, "docs/a.md", "![x](../g‸)", ["docs/", "guide.md", "my%20%281%29.png"], "g"],
  [SITE, "guide.md", "[x]: docs/‸", ["a.md"], ""],
  [SITE, "guide.md", "[x](https://‸", []],
])("completion %#", async (files, name, typed, labels, replaced) => {
  const editor = await Editor.start(files);
  await editor.open(name, `${files[name]}\nTyped:\n\n${typed.replace("‸", "")}\n`);
  const items = await editor.at("completion", name, `Typed:\n\n${typed}`);
  expect(items.map(({ textEdit }) => textEdit.newText)).toEqual(labels);
  for (const { textEdit } of items) expect(editor.textIn(name, textEdit.range)).toBe(replaced);
});

test("document links lead to the web, to files and to lines, and never to an editor's commands", async () => {
  const text = "[a](guide.md#été) ![b](gone.png) [c](command:quit) <https://example.com/x> [d][e]\n\n[e]: docs/a.md\n";
  const editor = await editing("a.md", text, SITE);
  const links = await editor.ask("documentLink", "a.md");
  expect(links.map(({ range, target }) => [editor.textIn("a.md", range), editor.nameOf(target)])).toEqual([
    ["guide.md#été", "guide.md#L5"],
    ["https://example.com/x", "https://example.com/x"],
    ["e", "docs/a.md"],
    ["docs/a.md", "docs/a.md"],
  ]);
});

test.each([
  [{ "a.md": NOTES }, "a.md", "[Te‸xt]", ["3 ref", "2 Ref", "2 ref", "2 ref"]],
  [BOOK, "two.qmd", "see @am‸es", ["2 ames2020", "2 ames2020"]],
  [SITE, "guide.md", "#gl‸aze", ["3 Glaze *recipes*", "2 glaze-recipes"]],
  [SITE, "docs/a.md", "md#gl‸aze", ["2 glaze-recipes"]],
  [{ "a.md": "[sic] [sic]" }, "a.md", "[s‸ic", undefined],
])("highlights %#", async (files, name, cursor, expected) => {
  const editor = await opened(files, name);
  const found = await editor.at("documentHighlight", name, cursor);
  expect(found?.map(({ kind, range }) => `${kind} ${editor.textIn(name, range)}`)).toEqual(expected);
});

test.each([
  [{ "a.md": NOTES }, "a.md", "> [r‸ef]", ["1 ref", "1 ref", "3 ref"]],
  [{ "a.md": NOTES }, "a.md", "[^n‸]", ["1 n", "5 n"]],
  [{ "a.md": NOTES }, "a.md", "[Te‸xt]", undefined],
  [{ "a.md": NOTES }, "a.md", "[R‸ef]", undefined],
  [{ "a.md": "# a\n\n[x](#a) [y](#a)" }, "a.md", "#‸a", undefined],
])("linked editing %#", async (files, name, cursor, expected) => {
  const editor = await opened(files, name);
  const found = await editor.at("linkedEditingRange", name, cursor);
  expect(found?.ranges.map((range) => `${range.start.line + 1} ${editor.textIn(name, range)}`)).toEqual(expected);
});
