import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { convertHtmlTables } from "../src";

function convert(text, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  return { output: convertHtmlTables(text, { style: "compact", ...options, onWarning }), warnings };
}

const HTML = "<table><tr><th>a<th>b<tr><td>1<td>2</table>";
const PIPES = "| a | b |\n| --- | --- |\n| 1 | 2 |";
const cellOf = (html, options) => convert(`<table><tr><td>${html}</td></tr></table>`, options).output.split("\n")[0];

describe("converts", () => {
  test.each([
    ["omitted end tags", `${HTML}\n`, `${PIPES}\n`],
    ["upper case", `${HTML.replace(/<.*?>/g, (tag) => tag.toUpperCase())}\n`, `${PIPES}\n`],
    ["sections in any order", "<table><tfoot><tr><td>1<td>2<thead><tr><td>a<td>b</table>\n", `${PIPES}\n`],
    ["two in one block", `${HTML}\n${HTML}\n`, `${PIPES}\n\n${PIPES}\n`],
    [
      "blank lines and indented rows",
      "<table>\n\n<tr><td>a<td>b\n\n    <tr><td>1<td>2\n\n</table>\n\nEnd\n",
      `${PIPES}\n\nEnd\n`,
    ],
    ["an indented one", `  ${HTML}\n`, `${PIPES.replace(/^/gm, "  ")}\n`],
    ["in a quote in a list", `- > ${HTML}\n`, `-${PIPES.replace(/^/gm, "  > ").slice(1)}\n`],
    ["below a list", `- x\n${HTML}\n`, `- x\n\n${PIPES}\n`],
    ["with text around it", `Above\n${HTML}\nBelow\n`, `Above\n\n${PIPES}\n\nBelow\n`],
    ["inside other HTML", `<div>\n    ${HTML}\n    </div>\n`, `<div>\n\n${PIPES}\n\n</div>\n`],
    ["rows of any length", "<table><tr><td>a<tr><td>1<td>2</table>\n", "| a | |\n| --- | --- |\n| 1 | 2 |\n"],
    ["a span of 1", `${HTML.replace("<td>", '<td colspan="1">')}\n`, `${PIPES}\n`],
    ["a caption", `${HTML.replace("<tr>", "<caption>1. <b>T</b></caption><tr>")}\n`, `1\\. **T**\n\n${PIPES}\n`],
    ["a comment between rows", `${HTML.replace("<tr>", "<!-- c --><tr>")}\n`, `<!-- c -->\n\n${PIPES}\n`],
    ["Markdown in a cell", "<table><tr><td>\n\n**a** |\nb\n\n</td></tr></table>\n", "| **a** \\| b |\n| --- |\n"],
    [
      "alignments",
      '<table align=center><col><col><col align=left><tr><th align=RIGHT>a<th style="color:red;text-align: center">b<th>c<th>d<th>e<tr><td><td><td><td align=right></table>\n',
      "| a | b | c | d | e |\n| --: | :-: | :-- | --: | --- |\n| | | | | |\n",
    ],
  ])("%s", (_, input, output) => {
    expect(convert(input)).toEqual({ output, warnings: [] });
    expect(convert(input.replaceAll("\n", "\r\n")).output).toBe(output.replaceAll("\n", "\r\n"));
  });

  test.each([
    "<table>\n<tr><th>a</th><th>b</th></tr>\n<tr><td>\n1\n</td><td>2</td></tr>\n</table>\n",
    "<table>\n  <tr>\n    <th>a</th><th>b</th>\n  </tr>\n  <tr><td>1</td><td>2</td></tr>\n</table>\n",
  ])("in Pandoc's flavor %j", (html) => {
    const flavor = "pandoc";
    expect(convert(`${html}\nEnd\n`, { flavor })).toEqual({ output: `${PIPES}\n\nEnd\n`, warnings: [] });
    const ignored = `<!-- mdfix-ignore-start -->\n\n${html}`;
    expect(convert(ignored, { flavor }).output).toBe(ignored);
    expect(convert(`Top\n\n${html}`, { flavor, range: { startLine: 1, endLine: 1 } }).output).toBe(`Top\n\n${html}`);
  });

  test("a caption to Pandoc's own form", () => {
    const input = `${HTML.replace("<tr>", "<caption>T</caption><tr>")}\n`;
    expect(convert(input, { extensions: { tableCaptions: true } }).output).toBe(`${PIPES}\n\n: T\n`);
  });
});

test.each([
  ["<b>x </b><i> y</i> <s>z</s>", "**x** *y* ~~z~~"],
  ["<b>x</b><strong>y<b>z</b></strong><i></i>", "**xyz**"],
  ["<b><i>x</i></b>", "***x***"],
  ['a<b>"b"</b>c', 'a<strong>"b"</strong>c'],
  ["<code>a|`b`</code>", "`` a\\|`b` ``"],
  ["<code>a<b>b</b></code>", "<code>a**b**</code>"],
  ['Go!<a href="a b(c" title=\'"t"\' class=x>[x]</a>', 'Go\\![\\[x\\]](a%20b\\(c "\\"t\\"")'],
  ['<img src="i.png" alt="*" width=9>', "![\\*](i.png)"],
  ["a <br/>\n b", "a<br>b"],
  ["<p>\n x </p>", "x"],
  ["<p>x</p><p>y</p>", "x<br>y"],
  ['<span style="x">a</span><script>b</script><style>c</style>', "a"],
  ['H<sub class="x">2</sub> <a name="n"></a>', 'H<sub>2</sub> <a name="n"></a>'],
  ["a &amp; b &lt; c &amp;lt; &lt;i&gt; &copy;", "a & b < c &amp;lt; &lt;i> ©"],
  ["snake_case _x_ $5", "snake_case \\_x\\_ $5"],
  ["$x$", "\\$x\\$"],
  ["http://a.example/b_c http://a.example/~d", "http://a.example/b_c http&#58;//a.example/\\~d"],
])("writes the cell %s", (html, markdown) => expect(cellOf(html)).toBe(`| ${markdown} |`));

test("writes code with a pipe as HTML where a backslash would show", () => {
  expect(cellOf("<code>a|b</code>", { flavor: "mkdocs" })).toBe("| <code>a\\|b</code> |");
});

test.each([
  ["<table><tr><td colspan=2>a</table>", /spans/],
  ["<table><tr><td rowspan=0>a</table>", /spans/],
  [`<table><tr><td>\n\n${HTML}\n\n</table>`, /another table/],
  ["<table><tr><td><ul><li>a</ul></table>", /a list/],
  ["<table><tr><td><pre>a</pre></table>", /a code block/],
  ["<table><tr><td>\n\n```\na\n```\n\n</table>", /block of Markdown/],
  ["<table><tr><td><video></video></table>", /<video>/],
  ["<table>a<tr><td>b</table>", /outside its cells/],
  ['<table markdown="1"><tr><td>*a*</table>', /mixes Markdown/],
  ["<table></table>", /no cells/],
  ["<table><tr><td>a", /never closed/],
  ['<table id="t"><tr><td>a</table>\n\n[x](#t)', /link target #t/],
  [`<table><tr><td>${"<sub>".repeat(5000)}</table>`, /too deeply/],
])("keeps table %# and says why", (table, reason) => {
  const input = `<hr>\n${table}\n`;
  expect(convert(input)).toEqual({
    output: input,
    warnings: [{ code: "html-table-kept", line: 2, column: 1, message: expect.stringMatching(reason) }],
  });
});

test.each([
  `\`\`\`html\n${HTML}\n\`\`\`\n`,
  `    ${HTML}\n`,
  `Write \`${HTML}\`.\n`,
  `<!-- note --> Write \`${HTML}\`.\n`,
  `<!--\n${HTML}\n-->\n`,
  `<div><pre>\n${HTML}\n</pre></div>\n`,
  `<!-- prettier-ignore -->\n${HTML}\n`,
])("does not touch %j", (input) => expect(convert(input)).toEqual({ output: input, warnings: [] }));

test("an unclosed table does not hold back the next", () => {
  expect(convert(`<table>\n\n${HTML}\n`).output).toBe(`<table>\n\n${PIPES}\n`);
});

const STYLES = { b: "b", strong: "b", i: "i", em: "i", s: "s", del: "s", code: "code", a: "a" };

/** Each visible character with the styles on it. */
function styledCharacters({ childNodes = [], value = "", tagName }, styles = []) {
  const inner = [...new Set([...styles, STYLES[tagName] ?? []].flat())].sort();
  const own = [...value.replace(/\s/g, "")].map((character) => `${character} ${inner}`);
  return [...own, ...childNodes.flatMap((child) => styledCharacters(child, inner))];
}

test("another renderer shows the same characters in the same styles", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab *_`[]()|\\~!$"', "&lt;", "&amp;", "amp;"), maxLength: 5 });
  const { content } = fc.letrec((tie) => ({
    content: fc.array(fc.oneof({ maxDepth: 3 }, text, tie("element")), { maxLength: 3 }).map((all) => all.join("")),
    element: fc
      .tuple(fc.constantFrom("b", "i", "s", "code"), tie("content"))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag}>`),
  }));
  const renderer = new MarkdownIt({ html: true });
  fc.assert(
    fc.property(content, content, content, (before, label, after) => {
      const html = `<table><tr><td>${before}<a href="u">${label}</a>${after}</td></tr></table>\n`;
      const { output } = convert(html);
      expect(output).toMatch(/^\|/);
      expect(styledCharacters(parseFragment(renderer.render(output)))).toEqual(styledCharacters(parseFragment(html)));
    }),
    { seed: 1, numRuns: 1000, examples: [["", "<b><s>a</s></b>a", ""]] },
  );
});

test("in Pandoc's Markdown, a range converts the indented tables that lie wholly in it", () => {
  const table = "<table>\n  <tr>\n    <th>a</th>\n  </tr>\n</table>\n";
  const convert = (endLine) =>
    convertHtmlTables(`${table}\n${table}`, { flavor: "pandoc", range: { startLine: 1, endLine } });
  expect(convert(5)).toBe(`| a   |\n| --- |\n\n${table}`);
  expect(convert(3)).toBe(`${table}\n${table}`);
});
