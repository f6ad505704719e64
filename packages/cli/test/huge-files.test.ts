import { expect, test } from "vitest";
import { BIN, MESSY, Project, scriptFormatter, TIDY } from "./project";

// A small heap stands in for a large file.
const withHeap = (megabytes) => ({
  launcher: [process.execPath, `--max-old-space-size=${megabytes}`, "--max-semi-space-size=1", BIN],
});
const megabyteOf = (piece) => piece.repeat(2 ** 20 / piece.length);
const BLOCKS = megabyteOf("## Fixed\n\n- a b c d\n\n");
const REFUSAL = /error\[too-large\]: too large for a heap of \d+ MB: it needs about (\d+) MB/;

test.each([
  ["short blocks", BLOCKS, ""],
  ["a table", `|a|b|\n|-|-|\n${megabyteOf("|1|2|\n")}`, ""],
  ["inlines, which only a try shows to be too many", megabyteOf("_a_ [b](c) `d` _e_ [f](g) `h`\n\n"), ""],
  ["inlines, where tools may run", megabyteOf("_a_ [b](c) `d` _e_ [f](g) `h`\n\n"), scriptFormatter("x", "")],
])("a file of %s is refused, and the next is formatted", (_, text, settings) => {
  const project = new Project({ "a.md": text, "b.md": MESSY, "mdfix.toml": settings });
  const { status, stderr } = project.run("format .", withHeap(40));
  expect([status, stderr]).toEqual([2, expect.stringMatching(REFUSAL)]);
  expect([project.read("a.md") === text, project.read("b.md"), project.list()]).toEqual([
    true,
    TIDY,
    ["a.md", "b.md", "mdfix.toml"],
  ]);
});

test("the heap that a refusal names is enough, also for standard input", () => {
  const project = new Project();
  const [, needed] = REFUSAL.exec(project.run("format", { input: BLOCKS, ...withHeap(40) }).stderr);
  const { status, stdout } = project.run("format", { input: BLOCKS, ...withHeap(needed) });
  expect([status, stdout === BLOCKS.slice(0, -1)]).toEqual([0, true]);
});

test("a file that may not fit is tried, and marks in code do not count", () => {
  const text = `\`\`\`\n${megabyteOf("- a | b | c | d\n")}\`\`\`\n\n`;
  const project = new Project({ "a.md": text + MESSY });
  expect(project.run("format .", withHeap(40)).status).toBe(0);
  expect(project.read("a.md") === text + TIDY).toBe(true);
});

test("a link to a page that is too large does not end a lint", () => {
  const project = new Project({ "a.md": BLOCKS, "b.md": "[a](a.md#fixed)\n" });
  expect(project.run("lint b.md", withHeap(40))).toMatchObject({ status: 0, stdout: "" });
});
