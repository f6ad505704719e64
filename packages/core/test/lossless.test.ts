import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, print } from "../src";
import { contentsOf, FLAVORS, forEachBlock } from "../src/internal";

const PIECES = [
  ..."\n\n\n\r \t>-*+#`~|:[]()<>{}$\\_!=^@.1a\uFEFF\0日",
  ...["\r\n", "    ", "```", "---", ":::", "[^a]: ", "[a]: b", "1. ", "- ", "<div>", "!!! a", "|-|", "$$", "\ud83d"],
];
const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 60, size: "max" }),
  fc.string({ unit: "binary" }),
);

test.each(FLAVORS)("any string comes back from its %s tree, and every offset lies in its parent", (flavor) => {
  const isLossless = (text) => {
    const document = parse(text, { flavor });
    expect(print(document)).toBe(text);
    forEachBlock(document, (block) => {
      const { parent = block, previous } = block;
      const isInPlace =
        parent.start <= block.start && block.end <= parent.end && (previous?.lastLine ?? -1) < block.firstLine;
      expect(isInPlace).toBe(true);
      for (const { inlines, text: own } of contentsOf(block)) {
        expect(inlines.every(({ start, end }) => 0 <= start && start < end && end <= own.length)).toBe(true);
      }
    });
  };
  fc.assert(fc.property(texts, isLossless), { seed: 1, numRuns: 2500 });
});
