import { expect, test } from "vitest";
import { testFixtures } from "../../../test/fixtures";
import { compressFences, mapCodeBlocks } from "../src";

testFixtures(new URL("fixtures/compress.md", import.meta.url), compressFences);
testFixtures(new URL("fixtures/map.md", import.meta.url), (text, { code, ...options }) =>
  mapCodeBlocks(text, (block) => (block.language === "js" ? code : undefined), options),
);

test("hands over each block without prefixes and chunk options", () => {
  const blocks = [];
  const text = "> ```js\n>  a\n> ```\n\n```{r label}\n#| echo: false\n\nb\n```\n\n~~~ {#id .py}\n~~~\n\n    c\n";
  expect(mapCodeBlocks(text, (block) => void blocks.push(block), { flavor: "quarto" })).toBe(text);
  expect(blocks).toEqual([
    { language: "js", info: "js", code: " a\n", line: 1 },
    { language: "r", info: "{r label}", code: "b\n", line: 5 },
    { language: "py", info: "{#id .py}", code: "", line: 11 },
  ]);
});
