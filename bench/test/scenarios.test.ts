import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readCorpus, writeCorpus } from "../src/corpus";
import { runOnce } from "../src/measure";
import { SCENARIOS, type Setting } from "../src/scenarios";
import { buildAt, MDFIX } from "../src/tools";

function settingOf(files: Record<string, string>, builds = [MDFIX]): Setting {
  const scratch = mkdtempSync(join(tmpdir(), "mdfix-scenario-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const source = join(scratch, "source");
  writeCorpus(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), source);
  return { source, corpus: readCorpus(source), builds, tools: builds, scratch };
}

test("a site is formatted with its generator's flavor, and only its pages change", () => {
  const settings = "site_name:    Beds\n";
  const setting = settingOf({ "mkdocs.yml": settings, "docs/beds.md": "*   leek\n    * early\n" });
  const { title, contenders } = SCENARIOS.site!(setting);
  const results = contenders.map((contender) => {
    contender.prepare?.();
    runOnce(contender);
    const read = (name: string): string => readFileSync(join(contender.folder, "docs", name), "utf8");
    return [contender.name, read("docs/beds.md"), read("mkdocs.yml")];
  });
  expect(title).toContain("1 file");
  expect(results).toEqual([
    ["mdfix", "- leek\n    - early\n", settings],
    ["oxfmt", "- leek\n  - early\n", settings],
  ]);
});

test("a site without pages is refused", () => {
  expect(() => SCENARIOS.site!(settingOf({ "hugo.toml": "" }))).toThrow("holds no .md or .mdx file");
});

test.each(["folder", "site", "file", "large", "lint"])("a baseline gets mdfix's arguments in %s", (name) => {
  const setting = settingOf({ "beds.md": "*  leek\n" }, [MDFIX, buildAt("baseline", "other.cjs")]);
  const [ours, baseline] = SCENARIOS[name]!(setting).contenders;
  expect(baseline).toMatchObject({ name: "baseline", command: ours!.command.with(1, "other.cjs") });
  expect(baseline!.folder).not.toBe(ours!.folder);
});
