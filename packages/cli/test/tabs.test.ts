import { expect, test } from "vitest";
import { render } from "../../../test/render";
import { format } from "../src";

const PANDOC = { flavor: "pandoc" };

test.each([
  ["normalize", "I `a\tb`\n", "I `a    b`\n"],
  ["normalize", "漢 `a\tb` `\tc`\n", "漢 `a    b` `    c`\n"],
  ["normalize", "> - `a\tb`\n", "> - `a  b`\n"],
  ["normalize", "| x   | `a\tb` |\n| - | - |\n", "| x   | `a  b` |\n| --- | ------ |\n"],
  ["normalize", "- a\n\n  ```\n  b\tc\n  ```\n", "- a\n\n  ```\n  b c\n  ```\n"],
  ["preserve", "`a\tb` one\ttwo\n", "`a\tb` one two\n"],
  ["preserve", "one\ttwo `a\tb`\n", "one two `a\tb`\n"],
  ["preserve", "on\tto\tme `a\tb`\n", "on to   me `a\tb`\n"],
])(
  "with %s, Pandoc reads %j alike as %j",
  async (tabStops, before, after) => {
    const formatted = (text) => format(text, { ...PANDOC, format: { tabStops }, onWarning: expect.unreachable });
    expect([formatted(before), formatted(after)]).toEqual([after, after]);
    expect(await render(after, PANDOC)).toBe(await render(before, PANDOC));
  },
  60_000,
);
