import { parse } from "@mdfix/core";
import { applyFixes, type Diagnostic } from "@mdfix/lint";
import { byPlace, indexDocument, lintScope, RULES, Scope, Workspace } from "@mdfix/lint/internal";
import { findBrokenTables } from "@mdfix/tables";
import { FILE_FLAGS, settingsRequest } from "../arguments/shared-flags";
import type { FileSettings } from "../config/file-settings";
import { type SettingsRequest, SettingsResolver } from "../config/resolver";
import { type CodeLintResult, lintCodeBlocks } from "../external/lint-code-blocks";
import type { Tools } from "../external/tool-pool";
import { createDiskHost, toHostPath } from "../files/disk-host";
import { explain } from "../findings/explain";
import { github } from "../findings/github";
import { json } from "../findings/json";
import { sarif } from "../findings/sarif";
import { human, short } from "../findings/text";
import { suggestion } from "../nearest-name";
import { runTask, type Totals } from "../run/run-task";
import type { Document, FileTask, TaskResult } from "../run/task";
import { onChangedLines } from "../since/changes";
import { countOf, type Diagnostic as Warning } from "../terminal/reporter";
import { print, STDERR } from "../terminal/streams";
import { defineCommand } from "./command";

const FORMATS = { human, short, json, github, sarif };
/** Two fixes that undo each other would go on for ever. */
const MAX_FIX_ROUNDS = 20;

interface LintTaskOptions {
  fix: boolean;
  format: keyof typeof FORMATS;
  isColored: boolean;
  /** For the files that a document refers to. */
  settings: SettingsRequest;
  /** False for standard input without a name, whose links start from a folder that we do not know. */
  checksLinks: boolean;
}

const hasLinters = ({ linters }: FileSettings): boolean => Object.keys(linters).length > 0;

function unknownRules({ lintRules }: FileSettings): Warning[] {
  return Object.keys(lintRules).flatMap((name) => {
    const known = RULES.flatMap((rule) => [rule.name, ...Object.keys(rule.codes)]);
    const message = `the settings name a lint rule "${name}" that does not exist`;
    return known.includes(name)
      ? []
      : { severity: "warning", code: "unknown-rule", message: message + suggestion(name, known), onceKey: message };
  });
}

/** Lints one document, and with `fix` mends what it can first. Its data is the rendered findings. */
export function createTask(options: LintTaskOptions, tools: Tools): FileTask<string> {
  let resolver: SettingsResolver | undefined;
  // The run's own resolver has shown the warnings.
  const settingsOf = (path: string): FileSettings =>
    (resolver ??= new SettingsResolver(options.settings, () => {})).settingsOf(path);
  const workspace = new Workspace(createDiskHost(settingsOf));

  function lintRound(file: Document, round: number): TaskResult<string> | Promise<TaskResult<string>> {
    const { path, name, text, settings, formerText } = file;
    const document = parse(text, settings.options);
    const rules = options.checksLinks ? settings.lintRules : { ...settings.lintRules, "missing-link-target": false };
    const { lookups } = workspace;
    const own = lintScope(new Scope(indexDocument(document), toHostPath(path), workspace), { rules, findBrokenTables });
    const standsAlone = workspace.lookups === lookups;

    const finish = ({ findings: external, warnings, usedTools }: CodeLintResult): ReturnType<typeof lintRound> => {
      const all: Diagnostic[] = external.length === 0 ? own : [...own, ...external].sort(byPlace);
      const findings = formerText === undefined ? all : onChangedLines(all, formerText, text);
      const fixed = options.fix && round < MAX_FIX_ROUNDS ? applyFixes(text, findings) : text;
      if (fixed !== text) return lintRound({ ...file, text: fixed }, round + 1);
      return {
        replacement: options.fix ? text : undefined,
        diagnostics: [...unknownRules(settings), ...warnings],
        findings: findings.length,
        data:
          findings.length > 0 ? FORMATS[options.format].render({ name, text, findings }, options.isColored) : undefined,
        // The cache's key covers neither other files nor external tools.
        isCacheable: standsAlone && !usedTools,
      };
    };
    return hasLinters(settings)
      ? lintCodeBlocks(document, path, settings, tools).then(finish)
      : finish({ findings: [], warnings: [], usedTools: false });
  }

  return (file) => lintRound(file, 0);
}

function summarize({ files, written, findings, failed }: Totals): string {
  return [
    `${findings === 0 ? "No findings" : countOf(findings, "finding")} in ${countOf(files - failed, "file")}`,
    ...(written > 0 ? [`${countOf(written, "file")} fixed`] : []),
    ...(failed > 0 ? [`${failed} failed`] : []),
  ].join(", ");
}

/** `mdfix lint`. */
export const command = defineCommand({
  usage: "lint [FLAGS] [PATH...]",
  about:
    "Reports broken references, links, citations and more in files, folders and quoted\nglobs, and exits 1 if it finds any. With no path, or -, it reads standard input.",
  flags: {
    fix: { help: "Mend in place what can be mended, and report the rest" },
    "message-format": {
      value: "NAME",
      choices: Object.keys(FORMATS) as (keyof typeof FORMATS)[],
      help: "human (default), short, json, github or sarif",
    },
    since: { value: "REV", help: "Report only on the lines that differ from this git revision" },
    explain: { value: "RULE", help: "Describe a rule, and check nothing" },
    check: { help: "Changes nothing: findings always give exit code 1" },
    ...FILE_FLAGS,
  },
  async run({ flags, operands, reporter }) {
    if (flags.explain !== undefined) {
      reporter.result(explain(flags.explain));
      return 0;
    }
    const { fix = false, "message-format": format = "human" } = flags;
    const isStandardInput =
      operands.every((operand) => operand === "-") &&
      (flags.since === undefined || flags["stdin-filename"] !== undefined);
    // There, standard output carries the fixed document.
    const isFilter = fix && isStandardInput;
    const show = (text: string): void => (isFilter ? print(STDERR, text) : reporter.result(text));
    const settings = settingsRequest(flags);
    const checksLinks = !isStandardInput || flags["stdin-filename"] !== undefined;
    const pieces: string[] = [];
    const totals = await runTask({
      command: "lint",
      createTask,
      options: { fix, format, settings, checksLinks, isColored: !isFilter && reporter.colorsResults },
      settings,
      usesCache: true,
      since: flags.since,
      runsTools: hasLinters,
      onData: (_, piece: string) => (FORMATS[format].combine ? pieces.push(piece) : show(piece)),
      flags,
      operands,
      reporter,
    });
    if (FORMATS[format].combine) show(FORMATS[format].combine(pieces));
    if (!isStandardInput && totals.files > 0) reporter.summary(summarize(totals));
    return totals.findings;
  },
});
