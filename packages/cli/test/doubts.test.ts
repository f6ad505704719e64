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
