import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as core from "@mdfix/core";
import * as fences from "@mdfix/fences";
import * as style from "@mdfix/style";
import * as wrap from "@mdfix/wrap";
import { render } from "../../../test/render";
import { format } from "../src/pipeline/format";

const packages = { core, fences, style, wrap };
const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

test.each(Object.keys(packages))("the example in the README of %s gives what it says", (name) => {
  expect.hasAssertions();
  fences.mapCodeBlocks(read(`packages/${name}/README.md`), ({ language, code }) => {
    if (language !== "js") return;
    const script = code
      .replace(/import (\{[^}]*\}) from "@mdfix\/(\w+)"/g, "const $1 = packages.$2")
      .replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
    new Function("packages", "expect", script)(packages, expect);
  });
});

test("the messy example is messy, and keeps its rendering", async () => {
  const messy = read("examples/messy.md");
  const tidy = format(messy, { onWarning: ({ message }) => expect.fail(message) });
  expect(tidy).not.toBe(messy);
  expect(format(tidy)).toBe(tidy);
  expect(await render(tidy, {})).toBe(await render(messy, {}));
});
