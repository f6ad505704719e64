import { mapCodeBlocks } from "@mdfix/fences";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { format } from "../src";
import { Project } from "./project";

const root = new URL("../../../", import.meta.url);

function examplesOf(page, wanted) {
  const examples = [];
  const text = readFileSync(new URL(page, root), "utf8");
  mapCodeBlocks(text, ({ language, code }) => void (language === wanted && examples.push(code)));
  return examples;
}

const withRepair = (repair) => (text) => format(text, { format: { repairs: [repair] } });
const asFrontMatter = (yaml) => format(`---\n${yaml}---\n`, { flavor: "quarto" }).slice(4, -4);

test.each([
  ["README.md", "md", 0, format],
  ["docs/front-matter.md", "yaml", 0, asFrontMatter],
  ["docs/repairs.md", "markdown", 1, withRepair("footnotes")],
])("the %s example before gives the example after", (page, language, index, run) => {
  const [before, after] = examplesOf(page, language).slice(index);
  expect(before).not.toBe(after);
  expect(run(before)).toBe(after);
});

test("the repair of code emphasis gives the example's second line", () => {
  const [before, after] = examplesOf("docs/repairs.md", "markdown")[0].split("\n");
  expect(withRepair("code-emphasis")(before)).toBe(after + "\n");
});

test("the examples of formatting are formatted", () => {
  for (const example of examplesOf("docs/formatting.md", "markdown")) expect(format(example)).toBe(example);
});

// The TOML on the editors' page is Helix's.
const settings = readdirSync(new URL("docs", root))
  .filter((name) => name !== "editors.md")
  .flatMap((name) => examplesOf(`docs/${name}`, "toml").map((toml) => [name, toml]));

test.each(settings)("the settings in %s are valid", (_, toml) => {
  const { status, stderr } = new Project({ "mdfix.toml": toml, "a.md": "" }).run(["config", "a.md"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
