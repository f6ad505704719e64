import fc from "fast-check";
import { expect, test } from "vitest";
import { markChanges } from "../src/changes";
import { EXAMPLES } from "../src/examples";
import { fromFragment, toFragment } from "../src/link";
import { reportOn } from "../src/report";
import { DEFAULTS } from "../src/state";

const textWithout = (kind, rows) =>
  rows
    .filter((row) => row.kind !== kind)
    .map(({ pieces }) => `${pieces.map(({ text }) => text).join("")}\n`)
    .join("");

function expectBothTexts(before, after) {
  const rows = markChanges(before, after);
  expect([textWithout("added", rows), textWithout("removed", rows)]).toEqual([before, after]);
}

test("the rows hold both texts whole", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "*", "😀") }).map((lines) => `${lines}\n`);
  fc.assert(fc.property(text, text, expectBothTexts));
  expectBothTexts("* a ".repeat(1100) + "\n", "- a ".repeat(1100) + "\n");
});

test("a link holds any state", async () => {
  const state = {
    text: "小松菜 😀 +/=&#\n".repeat(50_000),
    flavor: "mdx",
    width: 7,
    wrap: "hybrid",
    style: { bullet: "+", "thematic-break": "* * *", "list-indent": "4" },
    repairs: ["tables", "fences"],
  };
  expect(await fromFragment(await toFragment(state))).toEqual(state);
  expect(await fromFragment(await toFragment(DEFAULTS))).toEqual(DEFAULTS);
});

test("unknown settings in a link get their defaults, and a cut link is refused", async () => {
  const fragment = await toFragment({
    text: "a",
    flavor: "toString",
    width: -1,
    wrap: "x",
    style: { bullet: "<b>", emphasis: "*", lang: "de" },
    repairs: ["y"],
  });
  expect(await fromFragment(fragment)).toEqual({ ...DEFAULTS, text: "a" });
  await expect(fromFragment(fragment.slice(0, -3))).rejects.toThrow();
});

test.each(Object.entries(EXAMPLES))("the example %s has something to show", (_, example) => {
  const { output, findings } = reportOn(example);
  expect(output !== example.text || findings.length > 0).toBe(true);
  expect(findings.map(({ code }) => code)).not.toContain("kept-as-written");
});

test("a new blank line does not put the marks out of step", () => {
  const rows = markChanges("A\n===\n_one_ two\n\n* three\n", "# A\n\n*one* two\n\n- three\n");
  const marked = rows.flatMap(({ pieces }) => pieces.filter(({ isChanged }) => isChanged).map(({ text }) => text));
  expect(marked).toEqual(["# ", "===", "_", "_", "*", "*", "*", "-"]);
});
