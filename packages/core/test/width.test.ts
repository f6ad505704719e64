import { eastAsianWidth } from "get-east-asian-width";
import { expect, test } from "vitest";
import { displayWidth } from "../src";

test.each([
  ["plain", 5],
  ["日本語", 6],
  ["ﾐｶﾝ", 3],
  ["사과", 4],
  ["\u1112\u1161\u11ab", 2],
  ["e\u0301", 1],
  ["a\u200bb", 2],
  ["—“”", 3],
  ["✂", 1],
  ["✂\ufe0f", 2],
  ["1\ufe0f\u20e3", 2],
  ["👍🏽", 2],
  ["☝🏽", 2],
  ["👩‍🍳", 2],
  ["👩🏽‍❤️‍💋‍👨🏻", 2],
  ["🏳️‍🌈", 2],
  ["🇮🇸🇯🇵", 4],
])("%s takes %i columns", (text, columns) => {
  expect(displayWidth(text)).toBe(columns);
});

test("each visible character is as wide as Unicode says", () => {
  const wrong = [];
  for (let code = 0xa0; code <= 0x40000; code++) {
    const character = String.fromCodePoint(code);
    const isKnown = /\p{Assigned}/u.test(character) || eastAsianWidth(code) === 2;
    const width = displayWidth(character);
    if (isKnown && width > 0 && width !== eastAsianWidth(code)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
