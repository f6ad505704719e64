import type { Options } from "@mdfix/core";
import { FILE_FLAGS, REPAIR_FLAGS, settingsRequest } from "../arguments/shared-flags";
import type { FormatOptions } from "../config/format-options";
import { InputError } from "../errors";
import { formatCodeBlocks, type CodeBlocksResult } from "../external/format-code-blocks";
import type { Tools } from "../external/tool-pool";
import { formatAnnotations } from "../findings/format-annotations";
import { format, formatRestrained } from "../pipeline/format";
import { runTask, type Totals } from "../run/run-task";
import type { Document, FileTask, LineRange, TaskResult } from "../run/task";
import { sparingUnchanged, withFormerEndings } from "../since/changes";
import { countOf } from "../terminal/reporter";
import { unifiedDiff } from "../terminal/unified-diff";
import { defineCommand } from "./command";

interface FormatTaskOptions {
  check: boolean;
  annotates: boolean;
  isQuiet: boolean;
  isColored: boolean;
  range: LineRange | undefined;
}

/** `text` is that of the document after its external formatters. */
function formatText({ text: written, formerText }: Document, text: string, options: FormatOptions & Options): string {
  if (formerText === undefined) return format(text, options);
  // Another line ending would rewrite the blocks that are to stay.
  const formatted = formatRestrained(text, { ...options, lineEnding: "auto" }, sparingUnchanged(formerText, options));
  return withFormerEndings(written, formatted);
}

/** Formats one document, and with `check` prints the difference instead of writing it. */
export function createTask({ check, annotates, isQuiet, isColored, range }: FormatTaskOptions, tools: Tools): FileTask {
  function finish(document: Document, { text, range, diagnostics, usedTools }: CodeBlocksResult): TaskResult {
    const formatted = formatText(document, text, {
      range,
      onWarning: ({ code, message, line, column }) =>
        diagnostics.push({ severity: "warning", code, message, line, column }),
      ...document.settings.options,
    });
    // What an external tool does depends on its version and settings, which no cache key of ours covers.
    if (formatted === document.text)
      return { diagnostics, replacement: check ? undefined : formatted, isCacheable: !usedTools };
    if (!check) return { diagnostics, replacement: formatted };
    const { name, text: written, settings } = document;
    // Panache's `--check -q` names the files. Ours prints the diff alone, for `patch`.
    if (isQuiet && settings.isPanache && !annotates) return { diagnostics, findings: 1, output: `${name}\n` };
    const output = annotates
      ? formatAnnotations(name, written, formatted)
      : unifiedDiff(name, written, formatted, isColored);
    return { diagnostics, findings: 1, output };
  }

  return (document) =>
    document.settings.formatters
      ? formatCodeBlocks(document, range, tools).then((prepared) => finish(document, prepared))
      : finish(document, { text: document.text, range, diagnostics: [], usedTools: false });
}

function parseRange(text: string): LineRange {
  const [startLine = 0, endLine = 0] = /^(\d+):(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (startLine >= 1 && endLine >= startLine) return { startLine, endLine };
  throw new InputError(`--range needs a first and a last line, counted from 1, such as 10:20, not "${text}"`);
}

function summarize({ files, written, findings, failed }: Totals, check: boolean): string {
  const changed = check ? findings : written;
  const parts = [
    `${countOf(changed, "file")} ${check ? "would change" : "changed"}`,
    `${files - changed - failed} unchanged`,
  ];
  return [...parts, ...(failed > 0 ? [`${failed} failed`] : [])].join(", ");
}

/** `mdfix format`. */
export const command = defineCommand({
  usage: "format [FLAGS] [PATH...]",
  about:
    "Formats files, folders and quoted globs in place. With no path, or -, it formats\nstandard input to standard output.",
  flags: {
    check: { help: "Write nothing; print a diff, and exit 1 if there is one" },
    "line-width": { value: "N", help: "Wrap prose at this width (default: 80)" },
    wrap: { value: "MODE", help: "reflow, hybrid, sentence, semantic, minimal, none or preserve" },
    range: { value: "A:B", help: "Format only the blocks on lines A to B of one file" },
    since: { value: "REV", help: "Format only the blocks that differ from this git revision" },
    "message-format": { value: "NAME", choices: ["diff", "github"], help: "What --check prints: diff or github" },
    ...REPAIR_FLAGS,
    ...FILE_FLAGS,
  },
  async run({ flags, operands, reporter }) {
    const check = flags.check ?? false;
    const range = flags.range === undefined ? undefined : parseRange(flags.range);
    if (range && flags.since !== undefined) throw new InputError("--range and --since exclude each other");
    if (flags["message-format"] && !check) throw new InputError("--message-format needs --check");
    const annotates = flags["message-format"] === "github";
    const totals = await runTask({
      command: "format",
      createTask,
      options: { check, isQuiet: reporter.isQuiet, annotates, range, isColored: check && reporter.colorsResults },
      settings: settingsRequest(flags, { "line-width": flags["line-width"], wrap: flags.wrap }),
      usesCache: range === undefined,
      since: flags.since,
      needsOneFile: range && "--range",
      runsTools: ({ formatters }) => formatters !== undefined,
      flags,
      operands,
      reporter,
    });
    if (!totals.isStandardInput && totals.files > 0) reporter.summary(summarize(totals, check));
    return totals.findings;
  },
});
