import { convert } from "pandoc-wasm";
import { expect, test } from "vitest";
import { lint } from "../src";
import { lintProjectFile } from "../src/metadata/project-files";
import { found, workspaceOf } from "./workspace";

const record = (...tags: string[]) =>
  `TY  - JOUR\n${tags.map((tag) => `${tag.replace(" ", "  - ")}\n`).join("")}ER  - \n\n`;

test.each([
  ["r.ris", record("AU de la Mare, W", "A1 Ito K", "Y1 1999"), ["de_Ito_1999"], ["de", "Mare_Ito_1999"]],
  ["r.ris", record("AU Ito, K", "PY 2001").repeat(3), ["Ito_2001", "Ito_2001a", "Ito_2001b"], ["Ito_2001c"]],
  [
    "r.ris",
    record("AU Ito, K", "DA 2001/02/03") + record("AU Roy, A", "PY 2001/02"),
    ["Ito", "Roy_2001/02"],
    ["Ito_2001"],
  ],
  ["r.bib", "@book{now, title = {T}, IDS = {was, once}}\n@book{b, note = {ids = {no}}}\n", ["now", "once"], ["no"]],
  [
    "r.json",
    '{"meta": [{"id": "m"}], "items": [{"id": "a", "author": [{"id": "p"}]}], "z": [{"id": "z"}]}',
    ["a"],
    ["m", "p", "z"],
  ],
])("%s of %j has the keys that Pandoc finds", async (name, text, known, unknown) => {
  const page = `---\nbibliography: ${name}\n---\n\n${[...known, ...unknown].map((key) => `@${key}`).join(" ")}\n`;
  const { warnings } = await convert({ from: "markdown", to: "plain", citeproc: true }, page, { [name]: text });
  const missed = JSON.stringify(warnings).matchAll(/citation (\S+) not found/g);
  expect(new Set(Array.from(missed, ([, key]) => key))).toEqual(new Set(unknown));
  expect(found({ "a.qmd": page, [name]: text })).toEqual(unknown.map((key) => `missing-bibliography-key @${key}`));
});

test("only plain Pandoc finds a bibliography in a folder above", () => {
  const files = { "d/a.md": "---\nbibliography: r.bib\n---\n\n@a @b\n", "r.bib": "@misc{a,}" };
  expect(found(files, { flavor: "pandoc" })).toEqual(["missing-bibliography-key @b"]);
  expect(found(files, { flavor: "quarto" })).toEqual(["bibliography-load-error r.bib"]);
});

test.each([
  ["lists more files", "bibliography: a.bib\nmetadata-files: [m/more.yml]\n", ["@c"]],
  ["names it for a format", "format:\n  html:\n    bibliography: a.bib\n", ["@b", "@c"]],
  ["ends its lines with CR", "title: T\rbibliography: a.bib\r", ["@b", "@c"]],
  ["turns citeproc off", "bibliography: a.bib\nciteproc: false\n", []],
])("a project that %s", (_, settings, missing) => {
  const files = {
    "a.qmd": "@a @b @c\n",
    "_quarto.yml": settings,
    "m/more.yml": "bibliography: b.bib\n",
    "a.bib": "@misc{a,}",
    "b.bib": "@misc{b,}",
  };
  expect(found(files)).toEqual(missing.map((key) => `missing-bibliography-key ${key}`));
});

test("a project whose YAML does not parse is no clean bill for its citations", () => {
  expect(found({ "a.qmd": "@a @b\n", "_quarto.yml": "x: [\n" })).toEqual(["bibliography-load-error @a"]);
});

test("a fault in a project's YAML has its place", () => {
  expect(lintProjectFile("a: 1\r\nb: c: d\r\n")).toMatchObject([{ code: "yaml-parse-error", line: 2, column: 4 }]);
  expect(lintProjectFile("a: [\n\n")).toMatchObject([{ line: 1, column: 5 }]);
  expect(lintProjectFile("a: !expr 1\n")).toEqual([]);
});

test.each([
  ["format: revealjs", "# A\n\n### B\n\nx\n", false],
  ["format: revealjs", "## A\n\nx\n\n#### B\n", true],
  ["format:\n  clean-revealjs:\n    slide-level: 3", "## A\n\nx\n\n#### B\n", false],
  ["format:\n  beamer:\n    slide-level: 1", "# A\n\n### B\n\nx\n", true],
  ["output: ioslides_presentation", "# A\n\nx\n\n### B\n", false],
  ["format: html", "# A\n\n### B\n\nx\n", true],
])("under %j, a skipped level in %j has a fix: %s", (settings, text, hasFix) => {
  const workspace = workspaceOf({ "_quarto.yml": settings });
  const findings = [lint(text, { path: "/p/a.qmd", workspace }), lint(`---\n${settings}\n---\n\n${text}`)].flat();
  expect(findings.map(({ fix }) => fix !== undefined)).toEqual([hasFix, hasFix]);
});
