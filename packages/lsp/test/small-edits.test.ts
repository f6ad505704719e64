import { applyFixes } from "@mdfix/lint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { smallEdits } from "../src/small-edits";

const PIECES = ["a", "the", "b1", "語", "𝒳", "𝒴", "😀", "😁", " ", "\n", "\r\n", "\r", "*"];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(""));

test("the edits give the new text, and split no character or line ending", () => {
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const edits = smallEdits(before, after);
      expect(applyFixes(before, [{ fix: { title: "", edits } }])).toBe(after);
      for (const { start, end, text } of edits) {
        expect([before.slice(0, start), before.slice(0, end), text].every((it) => it.isWellFormed())).toBe(true);
        for (const offset of [start, end]) expect(before[offset - 1] + before[offset]).not.toBe("\r\n");
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ["1. a\n1. b\n1. c\n", "1. a\n2. b\n3. c\n", ["1→2", "1→3"]],
  ["one two\nthree four", "one\ntwo three four", [" →\n", "\n→ "]],
  ["中文的句子很长", "中文\n的句子\n很长", ["→\n", "→\n"]],
  [
    "_a_ the cat sat, the end _b_",
    "*a* new the words the cat sat, the end *b*",
    ["_→*", "_→* new the words", "_→*", "_→*"],
  ],
])("%j to %j changes only %j", (before, after, expected) => {
  expect(smallEdits(before, after).map(({ start, end, text }) => `${before.slice(start, end)}→${text}`)).toEqual(
    expected,
  );
});
