import { expect, test } from "vitest";
import { testFixtures } from "../../../test/fixtures";
import { wrap } from "../src";

testFixtures(new URL("fixtures/", import.meta.url), wrap);

test("reflows at 80 columns by default", () => {
  const line = `${"a".repeat(78)} b`;
  expect(wrap(`${line} c\nd\n`)).toBe(`${line}\nc d\n`);
});

test("adds no line ending to a text without one", () => expect(wrap("a\nb")).toBe("a b"));

test.each([
  [{ width: 0 }, "at least 1"],
  [{ width: NaN }, "at least 1"],
  [{ mode: "fill" }, 'Unknown wrap mode "fill"'],
])("refuses %j", (options, message) => expect(() => wrap("a", options)).toThrow(message));
