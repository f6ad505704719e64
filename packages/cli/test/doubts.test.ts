import { expect, test } from "vitest";
import { format } from "../src/pipeline/format";

const around = (text, gap) => `Some${gap}words.\n\n${text}\nMore${gap}words.\n`;

test.each([
  ["an item that starts below its marker", "mdx", "*\n  a  b\n"],
  ["two spaces after a task's box", "mdx", "* [ ]  a\n"],
  ["a list in a list right below text", "mdx", "a\n* 7. b\n"],
  ["a note in a list", "mkdocs", "* a\n\n    [^1]: b  c\n"],
  ["a bare marker in text", "mkdocs", "a  b\n:\n"],
  ["a lazy line below a quoted table", "mkdocs", ">|a\n>|-\nb\n"],
  ["a div in a list", "pandoc", "*   <div>\n    a  b\n    </div>\n"],
  ["a hash without a space", "multimarkdown", "#a  b\n"],
  ["a list right below text", "multimarkdown", "a\n* b\n"],
  ["an indented underline", "jekyll", "a\n =\n"],
  ["a short row", "hugo", "a|b\n:-|-\nc\n"],
  ["a pair of shortcodes in a list", "hugo", "*   {{< note >}}\n    Some words, and  more.\n    {{< /note >}}\n"],
  ["a definition without a term", "hugo", "# a\n: b  c\n"],
  ["math with spaces inside its dollars", "myst", "$8 _a_ $\n"],
  ["a directive of data on a marker's line", "myst", "- :::{math}\n  a  _b_\n  :::\n"],
  ["a line that starts with a tag", "mdsvex", "a  b\n<b>c</b> d\n"],
  ["a stray backtick", "hugo", "a ` b  c\n"],
  ["a note that is set off like code", "hugo", "[^1]:    a  b\n"],
  ["a rule right below a list that a shortcode ends", "hugo", "{{< data >}}\n* a\n{{< /data >}}\n___\n"],
  ["a term below a foreign line", "hugo", "a  b\n{{< tag >}}\nc\n: d\n"],
  ["a list right below a link definition", "pandoc", "[a]: /b\n(i)  c\n"],
  ["a div right below text behind a comment", "pandoc", "<!-- a --> b\n:::c\n:::\n"],
  ["two rules that touch in an item", "pandoc", "* a\n*   b\n\n    ---\n    ---\n"],
  ["a title with a pipe", "myst", "a |\n--\n"],
  ["emphasis between the dollars of two formulas", "myst", "c $$a$$ _b_ $c$\n"],
  ["an image over two lines", "myst", "a ![b\nc](d) e\n"],
  ["an element in one that holds Markdown", "jekyll", '<div markdown="1">\n<div>\n\n_a_\n\n</div>\n</div>\n'],
  ["an item that starts with a Liquid tag", "jekyll", "* {% assign a = 1 %}\n  #  b\n"],
  ["a line of spaces in a list", "mdsvex", "*   a\n     \n    b\n"],
  ["a definition right below text", "mdsvex", "a  b\n[c]: /d\n"],
  ["an element in one of its name", "multimarkdown", "<div>\n<div>\n</div>\n\na  b\n</div>\n"],
  ["a note that starts with a grid table", "pandoc", "[^1]: +----+\n    |a   |\n    +----+\n"],
  ["a line in an item that looks like a task's", "gfm", "- a\n\n   202 [x] b\n"],
  ["a prompt in an item", "gfm", "*   a\n\n    >>> print(1)\n"],
])("%s stays as written in %s, and the text around it does not", (_, flavor, text) => {
  expect(format(around(text, "  "), { flavor })).toBe(around(text, " "));
});

test("GitHub keeps to the spec, so the same shapes are formatted for it", () => {
  expect(format("*\n  a  b\n\na\n =\n")).toBe("- a b\n\n# a\n");
});

test("below a lone fence, all stays as written", () => {
  expect(format("a  b\n\n    ```\n\nc  d\n", { flavor: "mkdocs" })).toContain("\nc  d\n");
});

test("in a div, only the doubtful stretch stays", () => {
  const inDiv = (gap) => `::: a\n\n${around("*\n  a  b\n", gap)}\n:::\n`;
  expect(format(inDiv("  "), { flavor: "pandoc" })).toBe(inDiv(" "));
});

test.each([
  ["-\n  a\n\n  b\n", { format: { listIndent: 4 } }, "- a\n\n    b\n"],
  [
    "007. - ~~~\n     Julysnakecase 1. ![]()\n",
    { lineWidth: 20 },
    "007. - ~~~\n     Julysnakecase\n     1.\n     ![]()\n",
  ],
  ["\nThe long words, thus:\n", { flavor: "multimarkdown", lineWidth: 10 }, "\nThe long words, thus:\n"],
  [" pub {\n}\n", { flavor: "hugo" }, " pub {\n}\n"],
])("one run settles %j", (text, options, settled) => {
  expect(format(text, options)).toBe(settled);
  expect(format(settled, options)).toBe(settled);
});

test("emphasis beside a template tag keeps its mark", () => {
  expect(format("{{ a }}__b__ and __c__\n", { flavor: "jekyll" })).toBe("{{ a }}__b__ and **c**\n");
});

test("a link between two shortcodes is not made a reference, which Hugo would not find", () => {
  const text = "{{< note >}}\n\nSee [this](https://example.org/a/long/path), please.\n\n{{< /note >}}\n";
  const options = { lineWidth: 20, format: { wrap: "preserve", referenceLinks: "long" } };
  expect(format(text, { ...options, flavor: "hugo" })).toBe(text);
  expect(format(text, { ...options, flavor: "gfm" })).toContain("[this][this]");
});

test.each([
  ["an element that a tag in it leaves open", "jekyll", "<div>\nVec<T>\n</div>\n"],
  ["colons that close nothing", "myst", ":::\n"],
  ["a fence in an item that two blank lines have ended", "mdsvex", "- a\n\n\n    ```\n    ```\n"],
  ["a fence that is read as text, with a blank line in it", "pandoc", "```a b\n\n```\n"],
])("below %s, all stays as written in %s", (_, flavor, text) => {
  expect(format(around(text, "  "), { flavor })).toBe(`Some words.\n\n${text}\nMore  words.\n`);
});

test.each([
  ["mdsvex", "snake_case _a_\n"],
  ["mdsvex", "_\\*_\n"],
  ["jekyll", "-__a\n__b.__\n"],
  ["jekyll", "__a_ b_ __c__\n"],
  ["hugo", "___a___{{< tag >}}\n"],
  ["gfm", "_a www.b_\n"],
  ["gfm", "_a _b__\n"],
])("in %s, the marks of %j stay", (flavor, text) => {
  expect(format(text, { flavor, format: { wrap: "preserve" } })).toBe(text);
});

test("a definition below one that is only a shortcode is formatted", () => {
  expect(format("a\n: {{< new-in 1 />}}\n: Some  words.\n", { flavor: "hugo" })).toContain(": Some words.\n");
});

test.each([": ", ": > ", ": [^a]: "])("thousands of %j on one line do not exhaust the stack", (marker) => {
  expect(format(`${marker.repeat(5000)}a\n\nSome  words.\n`)).toMatch(/a\n\nSome words.\n$/);
});

test("beside spans that nest with two marks, others are still rewritten", () => {
  expect(format("_a_ and **_b_**\n", { flavor: "mdsvex" })).toBe("*a* and **_b_**\n");
});
