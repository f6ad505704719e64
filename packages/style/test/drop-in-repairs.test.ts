import { expect, test } from "vitest";
import { braceInlineCode, convertFootnotes, renumberLists } from "../src";

function expectRepair(repair, before, after = before) {
  expect(repair(before)).toBe(after);
  expect(repair(after)).toBe(after);
}

test.each([
  ["1. Pots\n   3. Bowl\n   7. Cup\n2. Tiles\n", "1. Pots\n   1. Bowl\n   2. Cup\n2. Tiles\n"],
  ["- Pots\n  4. Bowl\n     9. Deep\n  7. Cup\n", "- Pots\n  1. Bowl\n     1. Deep\n  2. Cup\n"],
  ["1. Pots\n   3. Bowl\n\n   7. Cup\n", "1. Pots\n   1. Bowl\n\n   2. Cup\n"],
  ["- Wedge the clay on the plaster bat as you did before in step\n  3. Then weigh it.\n"],
  ["- Built in\n  1984. Still hot.\n"],
  ["- Run `a\n  3. b` now\n"],
])("renumbering items below their parent's text: %j", (before, after) => expectRepair(renumberLists, before, after));

test.each([
  [
    "Clay.7 Sand.3\n\n## Notes\n\n3: Three\ngoes on\n7: Seven\n",
    "Clay.[^1] Sand.[^2]\n\n## Notes\n\n[^1]: Seven\n[^2]: Three\n    goes on\n",
  ],
  ["Kilns.1\n\n## Notes\n\n1: One\n\n2: Two\n", "Kilns.[^1]\n\n## Notes\n\n[^1]: One\n\n[^2]: Two\n"],
  ["Kilns.1\n\n1: One\n"],
  ["Kilns.\n\n## Years\n\n1984: Built\n"],
])("notes with a colon: %j", (before, after) => expectRepair(convertFootnotes, before, after));

test("inline code gets its braces in Quarto only", () => {
  const text = "# `r a`\n\nSee *`r b`*, `rb`, `` `r c` `` and `{r} d`.\n";
  const quarto = (source) => braceInlineCode(source, { flavor: "quarto" });
  expectRepair(quarto, text, "# `{r} a`\n\nSee *`{r} b`*, `rb`, `` `r c` `` and `{r} d`.\n");
  expect(braceInlineCode(text, { flavor: "rmarkdown" })).toBe(text);
});

test.each([
  ["1. Pots\n\t1. Bowl\n\t7. Cup\n", "1. Pots\n\t1. Bowl\n\t2. Cup\n"],
  ["\uFEFF3.\tPots\r\n\r\n\t4. Bowl\r\n\t10. Cup", "\uFEFF1.\tPots\r\n\r\n\t1. Bowl\r\n\t2. Cup"],
  ["5. Pots\n\n\t```\n\t\ta 7\n\t```\n", "1. Pots\n\n\t```\n\t\ta 7\n\t```\n"],
])("renumbering keeps the tabs of %j", (before, after) => expectRepair(renumberLists, before, after));
