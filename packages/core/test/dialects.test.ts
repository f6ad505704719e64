import { wrapTransform } from "@mdfix/wrap";
import { expect, test } from "vitest";
import { apply, applyDialect, parse } from "../src";
import * as dialects from "../src/dialects/flavors";
import { FLAVORS } from "../src/internal";

const TEXT = "Sow *leeks* in [March](a b), says @ann: $a + b$ {c + d} \\emph{e f}.\n\n1. Dig\n   the bed\n: well\n";

test.each(FLAVORS)("the value of %s gives what its name does", (flavor) => {
  const transforms = [wrapTransform({ width: 4 })];
  const wrapped = applyDialect(dialects[flavor], TEXT, transforms);
  expect(wrapped).not.toBe(TEXT);
  expect(wrapped).toBe(apply(TEXT, transforms, { flavor }));
  expect(dialects[flavor].flavor).toBe(flavor);
});

test("a dialect is a plain value, whose answers can be changed", () => {
  const gluesArticles = { ...dialects.gfm, breakDiffersFromSpace: (text, offset) => text[offset - 1] === "a" };
  expect(applyDialect(gluesArticles, "sow a leek\n", [wrapTransform({ width: 5 })])).toBe("sow\na leek\n");
});

test("by name, a flavor can borrow another's syntax", () => {
  const [paragraph] = parse("see @ann {1 + 2}", { extensions: { citations: true, jsx: true } }).children;
  expect(paragraph.content.inlines.map(({ kind }) => kind)).toEqual(["citation", "jsx"]);
});
