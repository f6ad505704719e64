import { MARKDOWN_EXTENSIONS } from "@mdfix/core/internal";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";

const hooks = parse(readFileSync(new URL("../../../.pre-commit-hooks.yaml", import.meta.url), "utf8"));

test.each(hooks)("the hook $id takes every kind of file that the command does", ({ files }) => {
  const pattern = new RegExp(files.replace("(?i)", ""), "i");
  expect(MARKDOWN_EXTENSIONS.filter((extension) => !pattern.test(`a.${extension}`))).toEqual([]);
});
