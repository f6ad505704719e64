import { applyAroundPlainBlocks, dialectOf, EXTENSIONS, FLAVORS } from "@mdfix/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { format, formatRestrained } from "../src/pipeline/format";
import { layoutFor } from "../src/pipeline/layout";
import { plainStyleFor } from "../src/pipeline/plain-style";
import { plainDocuments } from "./plain-documents";

const RUNS = Number(process.env.MDFIX_PROPERTY_RUNS ?? 1500);

const fullPath = (text, options) => formatRestrained(text, options, (transform) => transform);

function shortcut(text, options = {}) {
  const style = plainStyleFor(options);
  return style && applyAroundPlainBlocks(dialectOf(options.flavor), text, layoutFor(options), style, options);
}

const sometimes = (...values) => fc.constantFrom(...values, ...Array(values.length * 3));

const settings = fc.record({
  flavor: fc.constantFrom("gfm", "gfm", ...FLAVORS.filter((flavor) => !dialectOf(flavor).needsTree)),
  lineWidth: fc.constantFrom(1, 8, 15, 20, 30, 50, 80),
  extensions: fc.dictionary(fc.constantFrom(...EXTENSIONS), fc.boolean(), { maxKeys: 1, noNullPrototype: true }),
  format: fc.record({
    wrap: sometimes("minimal", "preserve"),
    bullet: sometimes("*", "preserve"),
    emphasis: sometimes("_", "preserve"),
    strong: sometimes("**", "__"),
    listIndent: sometimes(4, "preserve"),
    listSpacing: sometimes("preserve"),
    listNumbers: sometimes("one", "ascending", "preserve"),
    fenceStyle: sometimes("preserve"),
    headingStyle: sometimes("preserve"),
    tableIndent: sometimes(2),
  }),
});

test("the shortcut for plain blocks gives what the full path gives", { timeout: RUNS * 100 }, () => {
  let taken = 0;
  fc.assert(
    fc.property(plainDocuments, settings, (written, options) => {
      // Formatted text takes other turns than untidy text.
      for (const text of [written, fullPath(written, options)]) {
        const quick = shortcut(text, options);
        if (quick === undefined) continue;
        taken++;
        expect(quick).toBe(fullPath(text, options));
      }
    }),
    { numRuns: RUNS, seed: process.env.MDFIX_PROPERTY_RUNS ? undefined : 1 },
  );
  expect(taken).toBeGreaterThan(RUNS / 2);
});

test("plain blocks never reach the transforms", () => {
  const text =
    "# Title\nSome  `a b` and [c d].\n* one\n* two\n    1. a\n    1. b\n\n```js\nx\n```\n\n> a\n> b\n\n[c d]: /u\n\n<hr>\n";
  const seen = [];
  const spy = { visitors: ({ document }) => (seen.push(document.source), {}) };
  expect(applyAroundPlainBlocks(dialectOf(), text, [spy], plainStyleFor({}), {})).toBe(fullPath(text, {}));
  expect(seen).toEqual([expect.stringMatching(/^\w+\n\n<hr>\n$/)]);
});

test.each([
  ["a comment", "<!--\n\n*  a\n\nb  c\n\n-->\n"],
  ["an ignored region", "<!-- mdfix-ignore-start -->\n\nb  c\n"],
  ["a shortcode's data", "{{< chart >}}\n\nb  c\n\n{{< /chart >}}\n"],
  ["a header of fields", "Title: a  b\nDate: c\n"],
])("text that only looks plain stays as written in %s", (_, text) => {
  expect(format(text)).toBe(text);
});

test("a warning below plain blocks names its true line", () => {
  const lines = [];
  format(`a\nb\nc\n\nd\n\n${">".repeat(101)} e\n`, { onWarning: ({ line }) => lines.push(line) });
  expect(lines).toEqual([7]);
});

test("a block that is too large for the patterns takes the full path", () => {
  const text = `a \`b${" c".repeat(9_000_000)}\`\n`;
  expect(shortcut(text)).toBeUndefined();
});
