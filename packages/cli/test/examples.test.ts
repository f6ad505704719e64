import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { render } from "../../../test/render";
import { format } from "../src/pipeline/format";

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

test("the messy example is messy, and keeps its rendering", async () => {
  const messy = read("examples/messy.md");
  const tidy = format(messy, { onWarning: ({ message }) => expect.fail(message) });
  expect(tidy).not.toBe(messy);
  expect(format(tidy)).toBe(tidy);
  expect(await render(tidy, {})).toBe(await render(messy, {}));
});
