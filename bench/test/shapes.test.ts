import { format } from "@mdfix/cli";
import { expect, test } from "vitest";
import { SHAPES } from "../src/shapes";

test.each(["gfm", "pandoc"])("the shape for the guard trips it many times in %s", (flavor) => {
  const codes = [];
  format(SHAPES["guard trips"](1000), { flavor, onWarning: ({ code }) => codes.push(code) });
  expect(codes.filter((code) => code === "kept-as-written").length).toBeGreaterThan(20);
});
