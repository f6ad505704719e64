import { expect, test } from "vitest";
import { testFixtures } from "../../../test/fixtures";
import * as style from "../src";

const BY_FIXTURE_FILE = {
  attributes: style.normalizeAttributes,
  "blank-lines": style.normalizeBlankLines,
  emphasis: style.normalizeEmphasis,
  headings: style.normalizeHeadings,
  indentation: style.normalizeIndentation,
  lists: style.normalizeLists,
  "list-options": style.normalizeLists,
  math: style.normalizeMath,
  "reference-links": style.referenceLongLinks,
  tabs: style.expandTabs,
  "thematic-breaks": style.normalizeThematicBreaks,
};

for (const [name, work] of Object.entries(BY_FIXTURE_FILE)) {
  testFixtures(new URL(`fixtures/${name}.md`, import.meta.url), work);
}

test("ends the last line", () => expect(style.normalizeBlankLines("a")).toBe("a\n"));

test.each(["--", "abc", " ---", "---\n---"])("refuses the rule %j", (rule) => {
  expect(() => style.normalizeThematicBreaks("***\n", { rule })).toThrow("is no thematic break");
});
