import { expect, test } from "vitest";
import { parse } from "../src";
import { renderHtml } from "./render-html";

const html = (text) => renderHtml(parse(text)).replaceAll("\n", "");
const kinds = (blocks) => blocks.map((block) => block.role || block.kind);
const inlinesOf = (text) => {
  const { content } = parse(text).children[0];
  return content.inlines.map(({ kind, start, end }) => `${kind} ${content.text.slice(start, end)}`);
};

test.each([
  [
    "a | b\n:-|-:\n1\n",
    '<table><tr><th align="left">a</th><th align="right">b</th></tr><tr><td align="left">1</td><td align="right"></td></tr></table>',
  ],
  [
    "Text\n|`a\\|b`|\n|-|\n> c\n",
    "<p>Text</p><table><tr><th><code>a|b</code></th></tr></table><blockquote><p>c</p></blockquote>",
  ],
  ["|a|b|\n|-|\n", "<p>|a|b||-|</p>"],
  [
    "- [x] a\n- [ ] b\n- [y] c\n",
    '<ul><li><input type="checkbox" checked /> a</li><li><input type="checkbox" /> b</li><li>[y] c</li></ul>',
  ],
  ["~a~ ~~b~~ ~~~c~~~ ~d~~\n", "<p><del>a</del> <del>b</del> ~~~c~~~ ~d~~</p>"],
  ["(https://a.b/c_(d)_e).\n", '<p>(<a href="https://a.b/c_(d)_e">https://a.b/c_(d)_e</a>).</p>'],
  ["*www.a.b* xwww.a.b\n", '<p><em><a href="http://www.a.b">www.a.b</a></em> xwww.a.b</p>'],
  ["a[^1]\n\n[^1]: b\n\n    c\n\nd\n", '<p>a<sup>1</sup></p><aside id="1"><p>b</p><p>c</p></aside><p>d</p>'],
])("reads %j", (text, expected) => {
  expect(html(text)).toBe(expected);
});

test.each([
  ["---\na: 1\n---\ntext\n", ["frontMatter", "paragraph"]],
  ["+++\na = 1\n+++\n", ["frontMatter"]],
  ["---\n\ntext\n\n---\n", ["thematicBreak", "paragraph", "thematicBreak"]],
  ["::: tip\ntext\n:::\n", ["container", "paragraph", "container"]],
  ["a\n{% if b %}\nc\n", ["paragraph", "templateTag", "paragraph"]],
  ["[[toc]]\ntext\n", ["include", "paragraph"]],
  ["`a\n:::\nb`\n", ["text"]],
])("finds the blocks of %j", (text, expected) => {
  expect(kinds(parse(text).children)).toEqual(expected);
});

test("an alert's title is the first block of its quote, and of nothing else", () => {
  expect(kinds(parse("> [!NOTE]\n> text\n").children[0].children)).toEqual(["alert", "paragraph"]);
  expect(kinds(parse("[!NOTE]\ntext\n").children)).toEqual(["paragraph"]);
});

test("site syntax lies over the inlines that GitHub sees", () => {
  expect(inlinesOf("{{ *a* }} $8 to $14, me@a.bc\n")).toEqual([
    "templateTag {{ *a* }}",
    "emphasis *a*",
    "email me@a.bc",
  ]);
  expect(parse("{{ *a* }} *b*\n").children[0].content.inlines.map(({ isShadowed }) => isShadowed)).toEqual([
    false,
    true,
    false,
  ]);
});

test("an inline maps back to the source, past prefixes and CRLF", () => {
  const source = "> - a\r\n>   b `c`\r\n";
  const { content } = parse(source).children[0].children[0].children[0].children[0];
  const [{ start, end }] = content.inlines;
  expect(source.slice(content.sourceOffset(start), content.sourceOffset(end))).toBe("`c`");
});
