import { parse, print, type Warning } from "@mdfix/core";
import type { FormatOptions } from "../config/format-options";
import { format } from "../pipeline/format";
import { unifiedDiff } from "../terminal/unified-diff";

/** What `mdfix debug format` can check. */
export const CHECKS = ["losslessness", "idempotency"] as const;

/** The name of a check. */
export type Check = (typeof CHECKS)[number];

/** A check that did not hold for a file. */
export interface Failure {
  file: string;
  check: Check;
  flavor: string | undefined;
  /** From the text that was expected to the one that came out. */
  diff: string;
}

/** The outcome of the checks on one document. */
export interface SelfCheck {
  failures: Failure[];
  /** The text after each step, by the step's name. */
  passes: Record<string, string>;
}

/** Checks that printing the tree gives the text back, and that a second formatting changes nothing. */
export function checkDocument(
  { name, text }: { name: string; text: string },
  checks: readonly Check[],
  options: FormatOptions,
  onWarning: (warning: Warning) => void,
): SelfCheck {
  const result: SelfCheck = { failures: [], passes: { input: text } };
  const expect = (check: Check, wanted: string, got: string): void => {
    if (got === wanted) return;
    result.failures.push({ file: name, check, flavor: options.flavor, diff: unifiedDiff(name, wanted, got, false) });
  };
  if (checks.includes("losslessness")) {
    expect("losslessness", text, (result.passes.parsed = print(parse(text, options))));
  }
  if (checks.includes("idempotency")) {
    const once = (result.passes.once = format(text, { ...options, onWarning }));
    expect("idempotency", once, (result.passes.twice = format(once, options)));
  }
  return result;
}

/** The text as code, between more backticks than it holds in a row. */
function quoted(text: string, least: number, inside: (text: string) => string): string {
  const longest = Array.from(text.matchAll(/`+/g)).reduce((most, [run]) => Math.max(most, run.length), 0);
  const ticks = "`".repeat(Math.max(least, longest + 1));
  return ticks + inside(text) + ticks;
}

/** The failures as Markdown, for a bug report. */
export function markdownReport(summary: string, version: string, failures: readonly Failure[]): string {
  const sections = failures.map(({ file, check, flavor, diff }) => {
    const name = quoted(file.replace(/[\r\n]/g, " "), 1, (text) => (text.includes("`") ? ` ${text} ` : text));
    return `## ${name}: ${check}\n\nRead as ${flavor}.\n\n${quoted(diff, 3, (text) => `diff\n${text}`)}\n`;
  });
  return [
    `# mdfix debug format\n`,
    `mdfix ${version}, Node ${process.versions.node}\n`,
    `${summary}\n`,
    ...sections,
  ].join("\n");
}
