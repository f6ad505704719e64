import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { jsonSchema, settingsReference } from "../scripts/settings-reference";
import { toFileSettings } from "../src/config/file-settings";
import { defaultSettings } from "../src/config/schema";
import { PRESETS } from "../src/external/presets";
import { format } from "../src/pipeline/format";
import { Project } from "./project";

const readPage = (name: string): string => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), "utf8");

test("schema.json is that of the schema", async () => {
  await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot("../schema.json");
});

test("docs/settings.md ends with the reference of the schema", async () => {
  const [introduction] = readPage("settings.md").split(/^(?=## Top-level keys)/m);
  await expect(introduction + format(settingsReference())).toMatchFileSnapshot("../../../docs/settings.md");
});

test("the schema's defaults are those of the pipeline", () => {
  const text = `+ _a_ ${"word ".repeat(30)}\n\n\n\n***\n\n|a|b|\n|-:|-|\n|long|c|\n\n\`\`\`\n\tx\n\`\`\`\n\n$$\nx\n$$\n\nA... B.\r\n`;
  expect(
    format(
      text,
      toFileSettings({ settings: defaultSettings(), layers: [] }, { flavor: "gfm", reason: "" }, false).options,
    ),
  ).toBe(format(text));
});

test("docs/command-line.md names every flag of format", () => {
  const flags = new Project().run("format --help").stdout.match(/--[a-z-]+/g)!;
  const page = readPage("command-line.md");
  expect(flags.filter((flag) => !page.includes(`\`${flag}`))).toEqual([]);
});

test("docs/code-formatters.md gives every preset's command and languages", () => {
  const rows = readPage("code-formatters.md").replace(/ +/g, " ").split("\n");
  for (const [name, { cmd, args, stdin, languages }] of PRESETS) {
    const cells = [
      `\`${name}\``,
      `\`${[cmd, ...args].join(" ")}\`${stdin === false ? " (file)" : ""}`,
      languages.join(", "),
    ];
    expect(rows).toContainEqual(expect.stringContaining(`| ${cells.join(" | ")} |`));
  }
});
