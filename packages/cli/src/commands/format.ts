import { FILE_FLAGS, REPAIR_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { InputError } from "../errors";
import { formatCodeBlocks, type CodeBlocksResult } from "../external/format-code-blocks";
import type { Tools } from "../external/tool-pool";
import { format } from "../pipeline/format";
import { runTask, type Totals } from "../run/run-task";
import type { Document, FileTask, LineRange, TaskResult } from "../run/task";
import { countOf } from "../terminal/reporter";
import { unifiedDiff } from "../terminal/unified-diff";
import { defineCommand } from "./command";

interface FormatTaskOptions {
  check: boolean;
  isColored: boolean;
  range: LineRange | undefined;
}

/** Formats one document, and with `check` prints the difference instead of writing it. */
export function createTask({ check, isColored, range }: FormatTaskOptions, tools: Tools): FileTask {
  function finish(document: Document, { text, range, diagnostics, usedTools }: CodeBlocksResult): TaskResult {
    const formatted = format(text, {
      range,
      onWarning: ({ code, message, line, column }) =>
        diagnostics.push({ severity: "warning", code, message, line, column }),
      ...document.settings.options,
    });
    // What an external tool does depends on its version and settings, which no cache key of ours covers.
    if (formatted === document.text)
      return { diagnostics, replacement: check ? undefined : formatted, isCacheable: !usedTools };
    if (!check) return { diagnostics, replacement: formatted };
    return { diagnostics, findings: 1, output: unifiedDiff(document.name, document.text, formatted, isColored) };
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
    wrap: { value: "MODE", help: "reflow, hybrid, sentence, semantic or preserve" },
    range: { value: "A:B", help: "Format only the blocks on lines A to B of one file" },
    ...REPAIR_FLAGS,
    ...FILE_FLAGS,
  },
  async run({ flags, operands, reporter }) {
    const check = flags.check ?? false;
    const range = flags.range === undefined ? undefined : parseRange(flags.range);
    const totals = await runTask({
      command: "format",
      createTask,
      options: { check, range, isColored: check && reporter.colorsResults },
      settings: settingsRequest(flags, { "line-width": flags["line-width"], wrap: flags.wrap }),
      usesCache: range === undefined,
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
