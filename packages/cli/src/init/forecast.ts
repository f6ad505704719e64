import type { FormatOptions } from "../config/format-options";
import { camelCaseKeys } from "../config/key-case";
import { compileOverrides } from "../config/path-overrides";
import type { Settings } from "../config/schema";
import { mergeTables } from "../config/tables";
import { format } from "../pipeline/format";
import { countOf } from "../terminal/reporter";
import { countChangedLines } from "../terminal/unified-diff";
import { countLines, samplePages, type Page } from "./pages";

/** What the defaults would do is only there for comparison, so a large tree gets an estimate. */
const SAMPLE_SIZE = 2_000_000;

const linesIn = (pages: Page[]): number => pages.reduce((sum, { text }) => sum + countLines(text), 0);

function changesOf(pages: Page[], optionsOf: (page: Page) => FormatOptions): { files: number; lines: number } {
  const changes = { files: 0, lines: 0 };
  for (const page of pages) {
    const formatted = format(page.text, optionsOf(page));
    if (formatted === page.text) continue;
    changes.files++;
    changes.lines += countChangedLines(page.text, formatted).removed;
  }
  return changes;
}

function optionsUnder({ overrides, ...general }: Settings, root: string): (page: Page) => FormatOptions {
  const entries = compileOverrides(overrides, "", root);
  return ({ path, options }) => {
    const settings = entries
      .flatMap((entry) => (entry.appliesTo(path) ? entry.settings : []))
      .reduce(mergeTables, general);
    const format = { ...options.format, ...camelCaseKeys(settings.format ?? {}) };
    return { ...options, lineWidth: settings["line-width"], lineEnding: settings["line-ending"], format };
  };
}

/** How much `mdfix format .` will change of the `pages` that the settings leave, and would change of all without them. */
export function forecast(settings: Settings, root: string, pages: Page[], allPages: Page[]): string {
  const total = linesIn(allPages);
  const describe = (files: number, lines: number): string =>
    `${countOf(files, "file")} and rewrite ${countOf(lines, "line")} (${((100 * lines) / (total || 1)).toFixed(1)}%)`;
  const now = changesOf(pages, optionsUnder(settings, root));
  const sample = samplePages(allPages, SAMPLE_SIZE);
  const before = changesOf(sample, ({ options }) => options);
  const [files, lines] = [
    (before.files * allPages.length) / (sample.length || 1),
    (before.lines * total) / (linesIn(sample) || 1),
  ];
  return [
    `Of ${countOf(allPages.length, "file")} with ${countOf(total, "line")},`,
    `  these settings change ${describe(now.files, now.lines)};`,
    `  the defaults would change ${sample === allPages ? "" : "about "}${describe(Math.round(files), Math.round(lines))}.`,
  ].join("\n");
}
