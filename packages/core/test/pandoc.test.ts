import { expect, test } from "vitest";
import { parse } from "../src";

const outline = (block) =>
  block.children ? `${block.kind}(${block.children.map(outline).join(" ")})` : block.role || block.form || block.kind;
const blocksOf = (text, options) =>
  parse(text, { flavor: "quarto", ...options })
    .children.map(outline)
    .join(" ");

test.each([
  ["a\n# b\n> c\n- d\n", "paragraph"],
  ["- a\n  - b\n* c\n", "list(listItem(paragraph list(listItem(paragraph))) listItem(paragraph))"],
  ["h. a\ni. b\n(i) c\n", "list(listItem(paragraph) listItem(paragraph)) list(listItem(paragraph))"],
  ["B. Russell\n", "paragraph"],
  ["::: a\n- b\n:::\nc\n", "div(div list(listItem(paragraph)) div) paragraph"],
  ["Term\n: a\n: b\n", "term definition(paragraph) definition(paragraph)"],
  ["```\nopen\n", "paragraph"],
  ["a  b\n-- --\n1  2\n\n: Caption\n", "simple paragraph"],
  ["-----\na  b\n-- --\n1  2\n\n3  4\n-----\n", "multiline"],
  ["+-+\n|a|\n+-+\n", "grid"],
  ["% Title\n% Author\n\n| a\n  b\n", "titleBlock lineBlock"],
  ["\\begin{a}\n\nb\n\\end{a}\n\n---\nc: 1\n---\n", "tex frontMatter"],
  ["<div>\n* a\n</div>\n", "html list(listItem(paragraph)) html"],
  ["- $$\n  a\n  + b\n  $$\n", "list(listItem(paragraph))"],
])("finds the blocks of %j", (text, expected) => {
  expect(blocksOf(text)).toBe(expected);
});

test("pandocCompat decides how far a definition's content is indented", () => {
  expect(blocksOf("T\n: a\n\n  b\n")).toBe("term definition(paragraph paragraph)");
  expect(blocksOf("T\n: a\n\n  b\n", { pandocCompat: "3.7" })).toBe("term definition(paragraph) paragraph");
});

test.each([
  ["quarto", "[see @a, p. 3] @fig-b a@c", ["brackets [see @a, p. 3]", "citation @a", "crossReference @fig-b"]],
  ["quarto", "[a]{.b} ^[c] `{r} 1`", ["span [a]", "attributes {.b}", "inlineNote ^[c]", "inlineChunk `{r} 1`"]],
  ["quarto", "*a * H~2~O $b$ \\c{d e}", ["emphasis *a *", "subscript ~2~", "math $b$", "rawTex \\c{d e}"]],
  ["quarto", "[a](b c)", ["link [a](b c)"]],
  [
    "rmarkdown",
    "a \\@ref(fig:b) (ref:c) \\(d\\)",
    ["crossReference \\@ref(fig:b)", "textReference (ref:c)", "math \\(d\\)"],
  ],
])("finds the inlines of %s %j", (flavor, text, expected) => {
  const { inlines } = parse(text, { flavor }).children[0].content;
  expect(inlines.map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`)).toEqual(expected);
});
