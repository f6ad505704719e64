import { describe, expect, test } from "vitest";
import { render } from "../../../test/render";
import { apply, parse } from "../src";

/** Writes each paragraph as `rewrite` says. */
const rewriting = (rewrite, isRepair = false) => ({
  isRepair,
  visitors: () => ({
    paragraph(paragraph) {
      paragraph.replacement = rewrite(paragraph.content.text);
    },
  }),
});
const breakEverywhere = rewriting((text) => text.replace(/ +/g, "\n"));

function run(text, transforms, options) {
  const warnings = [];
  const onWarning = ({ code, line, column }) => warnings.push(`${line}:${column} ${code}`);
  return { output: apply(text, transforms, { ...options, onWarning }), warnings };
}

describe("the printer", () => {
  test("puts the containers' prefixes and the text's line ending on new lines", () => {
    expect(apply("> 10.  a b\r\n", [breakEverywhere])).toBe("> 10.  a\r\n>      b\r\n");
  });

  test("keeps a byte-order mark, and the lack of a last line ending", () => {
    expect(apply("\uFEFFa b", [breakEverywhere])).toBe("\uFEFFa\nb");
  });

  test("keeps the tabs of code when its prefix changes", () => {
    const narrow = { visitors: () => ({ listItem: (item) => void (item.prefix = { first: "- ", rest: "  " }) }) };
    expect(apply("-\ta\n\n\t\t\tb\n", [narrow])).toBe("- a\n\n      \tb\n");
  });
});

describe("the guard", () => {
  test.each([
    ["starts a list", "x - y"],
    ["underlines a line", "x ==="],
    ["makes a hard break", "x\\ y"],
    ["changes code", "`x  y`"],
    ["makes a definition", "[x]: y z"],
    ["splits a URL", "[x](<y z>)"],
    ["opens a fence that swallows the rest", "x ~~~"],
  ])("keeps only the paragraph in which an edit %s", (_, faulty) => {
    expect(run(`a b\n\n${faulty}\n\nc d\n`, [breakEverywhere])).toEqual({
      output: `a\nb\n\n${faulty}\n\nc\nd\n`,
      warnings: ["3:1 kept-as-written"],
    });
  });

  test("keeps the smallest block inside containers, and finds every fault", () => {
    expect(run("- a b\n\n  > x # y\n- c > d\n", [breakEverywhere])).toEqual({
      output: "- a\n  b\n\n  > x # y\n- c > d\n",
      warnings: ["3:5 kept-as-written", "4:3 kept-as-written"],
    });
  });

  test("notices a lost word, and a list that turns loose", () => {
    expect(run("# h\n\na b\n", [rewriting(() => "a")]).output).toBe("# h\n\na b\n");
    const loosen = { visitors: () => ({ listItem: (item) => void (item.previous && (item.blankLinesBefore = 1)) }) };
    expect(run("- a\n- b\n", [loosen])).toEqual({ output: "- a\n- b\n", warnings: ["1:1 kept-as-written"] });
  });

  // The guard does not read plain blocks again where they follow another, so these lists stand among paragraphs.
  const among = (list) => `# h\n\na\n\n${list}\n\nz\n\n# h\n`;
  const marking = (markerOf) => ({
    visitors: () => ({
      listItem(item) {
        const first = `${markerOf(item)} `;
        item.prefix = { first, rest: " ".repeat(first.length) };
      },
    }),
  });
  const sameMarkers = marking((item) => item.marker);
  const gapBefore = (kind, lines) => ({
    visitors: () => ({
      [kind]: (block) => void (block.previous && block.parent.parent && (block.blankLinesBefore = lines)),
    }),
  });

  test.each([
    ["splits a list", "- b\n- c", [marking((item) => (item.previous ? "+" : "-"))]],
    ["joins two lists", "- b\n\n+ c", [marking(() => "-")]],
    ["changes the first number", "3. b\n4. c", [marking(() => "1.")]],
    ["makes bullets of numbers", "1. b\n2. c", [marking(() => "-")]],
    ["makes a list loose", "- b\n- c", [sameMarkers, gapBefore("listItem", 1)]],
    ["makes a list tight", "- b\n\n- c", [sameMarkers, gapBefore("listItem", 0)]],
    ["joins an item's paragraphs", "- b\n\n  c", [sameMarkers, gapBefore("paragraph", 0)]],
    ["starts a block in an item", "- b\n  - c # d", [sameMarkers, breakEverywhere]],
    ["makes a rule of an item", "* -- b\n* c", [marking(() => "-"), breakEverywhere]],
  ])("notices an edit that %s among plain blocks", async (_, list, transforms) => {
    const { output, warnings } = run(among(list), transforms);
    expect(await render(output, { flavor: "commonmark" })).toBe(await render(among(list), { flavor: "commonmark" }));
    expect(warnings).not.toEqual([]);
  });

  test("lets a repair change the rendering, and gives the next transform its result", () => {
    expect(run("a\n", [rewriting(() => "b c", true), breakEverywhere])).toEqual({ output: "b\nc\n", warnings: [] });
  });
});

describe("what is left alone", () => {
  test("a comment in code switches nothing off", () => {
    expect(
      apply("`<!-- mdfix-ignore-start -->`\n\n    <!-- mdfix-ignore-start -->\n\na b\n", [
        rewriting((text) => text.replace("a b", "a\nb")),
      ]),
    ).toMatch(/\na\nb\n$/);
  });

  test("the lines outside a range", () => {
    expect(apply("a b\n\nc d\n\ne f\n", [breakEverywhere], { range: { startLine: 3, endLine: 3 } })).toBe(
      "a b\n\nc\nd\n\ne f\n",
    );
  });

  test.each(["gfm", "mkdocs", "pandoc"])("nesting past 100 levels, in %s", (flavor) => {
    const deep = `${"> ".repeat(50_000)}a b\n`;
    expect(run(`${deep}\n# h\n\nc d\n`, [breakEverywhere], { flavor })).toEqual({
      output: `${deep}\n# h\n\nc\nd\n`,
      warnings: ["1:1 nesting-too-deep"],
    });
  });
});

test("an unknown flavor is refused by name", () => {
  expect(() => parse("", { flavor: "gmf" })).toThrow(/Unknown flavor "gmf"/);
});
