import { tests } from "commonmark-spec";
import { expect, test } from "vitest";
import { parse, print } from "../src";
import { renderHtml } from "./render-html";

// The spec has no front matter, and shows tabs as arrows.
const options = { flavor: "commonmark", extensions: { yamlMetadataBlock: false } };
const withTabs = (text) => text.replaceAll("→", "\t");

test("the spec has all its examples", () => {
  expect(tests).toHaveLength(652);
});

test.each(tests)("example $number, $section", ({ markdown, html }) => {
  const source = withTabs(markdown);
  for (const text of [source, `\uFEFF${source.replaceAll("\n", "\r\n")}`]) {
    const document = parse(text, options);
    expect(renderHtml(document)).toBe(withTabs(html));
    expect(print(document)).toBe(text);
  }
});
