import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { formatFrontMatter } from "../src";

const page = (yaml) => `---\n${yaml}\n---\n\nText.\n`;
const chunk = (lines, info = "{r}") => `\`\`\`${info}\n${lines}\nplot( x )\n\`\`\`\n`;
const format = (text) => formatFrontMatter(text, { flavor: "quarto", onWarning: ({ code }) => expect.fail(code) });

describe("front matter", () => {
  test.each([
    ["spacing", 'a:    "b"   # c  \nd : e  ', 'a: "b" # c\nd: e'],
    ["indentation", "a:\n     b:\n      c: 1\n     d: 2", "a:\n  b:\n    c: 1\n  d: 2"],
    ["an indented root", "  a: 1\n  b: 2", "a: 1\nb: 2"],
    ["sequences", "a:\n-   b: 1\n    c:\n    - - 2\n      - 3", "a:\n  - b: 1\n    c:\n      - - 2\n        - 3"],
    ["blank lines", "a: 1\n\n\n\nb: 2\n", "a: 1\n\nb: 2"],
    ["flow collections", "a: [ 1,2 ,  [3] ]\nb: { c:   1,d: 2 }", "a: [1, 2, [3]]\nb: { c: 1, d: 2 }"],
    ["a flow collection of many lines", "a:\n    b: [\n      1,\n    ]", "a:\n  b: [\n    1,\n  ]"],
    [
      "spellings",
      "a:  'it''s'\nb:  \"\\u00e9\"\nc:  0x1F\nd:  ~\ne:  1.50",
      "a: 'it''s'\nb: \"\\u00e9\"\nc: 0x1F\nd: ~\ne: 1.50",
    ],
    ["a folded scalar", "a:  one\n       two\n\n       three", "a: one\n  two\n\n  three"],
    ["a long scalar", `a:  ${"word ".repeat(40)}end`, `a: ${"word ".repeat(40)}end`],
    ["a literal scalar", "a:  |\n     b  \n\n       # c\nd: 1", "a: |\n  b  \n\n    # c\nd: 1"],
    ["kept blank lines", "a:  |+\n    b\n\n\nc: 1", "a: |+\n  b\n\n\nc: 1"],
    ["a stated indentation", "a:\n    b: |4\n          c", "a:\n  b: |4\n        c"],
    ["anchors and tags", "a:   &x   !expr  f( 1 )\nb:   *x\n*x : 1", "a: &x !expr f( 1 )\nb: *x\n*x : 1"],
    [
      "comments",
      "# a\nb:\n# c\n- 1\nd:\n    e: 1\n    # f\n# g\nh: 1",
      "# a\nb:\n  # c\n  - 1\nd:\n  e: 1\n  # f\n# g\nh: 1",
    ],
    ["a comment of two lines", "a:    1   # b\n          # c\nd: 2", "a: 1 # b\n     # c\nd: 2"],
    ["a template's tags", "a:   {{< meta b,c >}}\nd:   {{ e(1,2) }}", "a: {{< meta b,c >}}\nd: {{ e(1,2) }}"],
    ["explicit keys", "?   a\n:   b", "? a\n: b"],
  ])("%s", (_, input, output) => {
    expect(format(page(input))).toBe(page(output));
    expect(format(page(output))).toBe(page(output));
    expect(format(page(input).replaceAll("\n", "\r\n"))).toBe(page(output).replaceAll("\n", "\r\n"));
  });

  test.each([
    ["invalid YAML", "a:   [1\nb:  2"],
    ["a duplicate key", "a:   1\na:   2"],
    ["an alias without an anchor", "a:   *b"],
    ["text", "just   words"],
    ["a tab in a value", "a:   |\n    b\tc"],
    ["endless nesting", `a:   ${"[".repeat(20_000)}${"]".repeat(20_000)}`],
  ])("%s stays as written", (_, yaml) => {
    expect(format(page(yaml))).toBe(page(yaml));
  });

  test("TOML stays as written", () => {
    expect(formatFrontMatter("+++\na:   1\n+++\n")).toBe("+++\na:   1\n+++\n");
  });

  test("aliases are not expanded", () => {
    const levels = Array.from({ length: 60 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join("\n");
    expect(format(page(`k0:   &k0 x\n${levels}`))).toBe(page(`k0: &k0 x\n${levels}`));
  });

  test("any indentation of a value comes out alike, and reads as that value", () => {
    const word = fc.constantFrom("a", "b c", "#d", "e: f", "g\nh\n", "", "- i", "'j'");
    const { map } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, word, fc.integer(), tie("map"), fc.array(tie("value"), { maxLength: 3 })),
      map: fc.dictionary(fc.constantFrom("k", "l", "m n"), tie("value"), { minKeys: 1, noNullPrototype: true }),
    }));
    const property = fc.property(map, fc.integer({ min: 2, max: 7 }), fc.boolean(), (value, indent, indentSeq) => {
      const output = format(page(stringify(value, { indent, indentSeq }).trimEnd()));
      expect(output).toBe(page(stringify(value).trimEnd()));
      expect(parse(output.slice(4, output.lastIndexOf("---")))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("chunk options", () => {
  test.each(["#|", "//|", "%%|", "--|"])("after %s", (marker) => {
    const marked = (yaml) => yaml.replace(/^/gm, `${marker} `).replace(/ $/gm, "");
    expect(format(chunk(marked("a:    b\n\nc:\n- !expr  f( 1 )")))).toBe(chunk(marked("a: b\n\nc:\n  - !expr f( 1 )")));
  });

  test("in a list in a quote", () => {
    const nested = (options) => `> - a\n>\n${chunk(options).replace(/^(?=.)/gm, ">   ")}`;
    expect(format(nested("#| a:   1"))).toBe(nested("#| a: 1"));
  });

  test.each([
    ["knitr's own form", chunk('#| a=1,   fig.cap="b:   c"')],
    ["invalid YAML", chunk("#| a:   [1")],
    ["mixed markers", chunk("#| a:   1\n//| b:   2")],
    ["options below code", chunk("x\n#| a:   1")],
    ["a block that is not run", chunk("#| a:   1", "r")],
    ["a block with a class", chunk("#| a:   1", "{.r}")],
    ["a chunk that is shown", chunk("#| a:   1", "{{r}}")],
  ])("%s stays as written", (_, text) => {
    expect(format(text)).toBe(text);
  });

  test("stay in a flavor that runs no code", () => {
    expect(formatFrontMatter(chunk("#| a:   1"))).toBe(chunk("#| a:   1"));
  });
});
