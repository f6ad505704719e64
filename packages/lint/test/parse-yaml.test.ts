import { expect, test } from "vitest";
import { parseDocument } from "yaml";
import { parseLeniently } from "../src/parse-yaml";

test.each([
  "a: 1\nb: 2\na: 3",
  "a:\n  b: 1\n  'b': 2\na: 3",
  "a: {b: 1, b: 2}",
  "a: 1\na: 2\nb: c: d",
  "b: c: d\na: 1\na: 2",
  "1: a\n'1': b\n? [c]\n: d\n? [c]\n: e",
  "- a: 1\n- a: 2",
])("repeated keys in %j are found as the library finds them", (text) => {
  const [error] = parseDocument(text, { prettyErrors: false }).errors;
  expect(parseLeniently(text).error).toEqual(
    error && { message: error.message, start: error.pos[0], end: error.pos[1] },
  );
});
