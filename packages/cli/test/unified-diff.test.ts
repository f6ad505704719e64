import { applyPatch } from "diff";
import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { unifiedDiff } from "../src/terminal/unified-diff";
import { isInstalled, MESSY, messyFiles, Project, TIDY } from "./project";

const text = fc
  .tuple(
    fc.array(fc.oneof(fc.constantFrom("", "same"), fc.nat(30).map(String)), { maxLength: 40, size: "max" }),
    fc.boolean(),
  )
  .map(([lines, isEnded]) => lines.join("\n") + (isEnded ? "\n" : ""));

test("applying the diff to the old text gives the new", () => {
  const property = fc.property(text, text, (before, after) => {
    expect(applyPatch(before, unifiedDiff("a.md", before, after, false))).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("texts with too many edits to search are replaced whole", () => {
  const [before, after] = ["a\n\n".repeat(2000), "b\n\n".repeat(2000)];
  expect(applyPatch(before, unifiedDiff("a.md", before, after, false))).toBe(after);
});

test("far changes get a hunk each, with three lines of context", () => {
  const lines = (text: string): string => `${[...text].join("\n")}\n`;
  const diff = unifiedDiff("a.md", lines("abcdefghij"), lines("Abcdefghi"), false);
  expect(diff).toBe("--- a.md\n+++ a.md\n@@ -1,4 +1,4 @@\n-a\n+A\n b\n c\n d\n@@ -7,4 +7,3 @@\n g\n h\n i\n-j\n");
});

test.for(["git apply -p0", "patch -p0"])(
  "%s applies the diff in the folder that it was made in",
  (command, { skip }) => {
    const [program, ...args] = command.split(" ");
    if (!isInstalled(program) || !isInstalled("git")) skip(`${program} is not installed`);
    const names = ["README.md", "docs/README.md", "a b.md", " a.md", "a\tb.md", 'é"\\.md'].map((name) => `sub/${name}`);
    const project = new Project(messyFiles([...names, "README.md"]));
    spawnSync("git", ["init"], { cwd: project.root });
    const input = project.run("format --check .", { cwd: "sub" }).stdout;
    expect(spawnSync(program, args, { cwd: project.path("sub"), input }).status).toBe(0);
    expect([...names, "README.md"].map((name) => project.read(name))).toEqual([...names.map(() => TIDY), MESSY]);
  },
);
