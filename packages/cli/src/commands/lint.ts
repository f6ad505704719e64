import { FILE_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { InputError } from "../errors";
import { explain } from "../findings/explain";
import { withProjectFiles } from "../lint/project-files";
import { createTask, FAILING, FORMATS, hasLinters, type LintTaskOptions, type Report } from "../lint/task";
import { runTask, type Totals } from "../run/run-task";
import { countOf } from "../terminal/reporter";
import { print, STDERR } from "../terminal/streams";
import { defineCommand } from "./command";

export { createTask };

type Counts = Omit<Report, "text">;

function summarize({ files, written, failed }: Totals, { findings }: Counts): string {
  return [
    `${findings === 0 ? "No findings" : countOf(findings, "finding")} in ${countOf(files - failed, "file")}`,
    ...(written > 0 ? [`${countOf(written, "file")} fixed`] : []),
    ...(failed > 0 ? [`${failed} failed`] : []),
  ].join(", ");
}

function fixesLeft({ safeFixes, unsafeFixes }: Counts): string {
  const safe = safeFixes > 0 ? [`${safeFixes} can be fixed with --fix`] : [];
  const noun = unsafeFixes === 1 ? "fix" : "fixes";
  const unsafe = unsafeFixes > 0 ? [`${unsafeFixes} unsafe ${noun} left for --fix --unsafe-fixes`] : [];
  return [...safe, ...unsafe].join("; ");
}

/** `mdfix lint`. */
export const command = defineCommand({
  usage: "lint [FLAGS] [PATH...]",
  about:
    "Reports broken references, links, citations and more in files, folders and quoted\nglobs, and exits 1 if it finds any. With no path, or -, it reads standard input.",
  flags: {
    fix: { help: "Make the safe fixes in place, and report the rest" },
    "unsafe-fixes": { help: "With --fix, also make the fixes that guess at what was meant" },
    "fail-on": {
      value: "LEVEL",
      choices: Object.keys(FAILING) as (keyof typeof FAILING)[],
      help: "The least severity that gives exit code 1: error, warning, info (default) or never",
    },
    "message-format": {
      value: "NAME",
      choices: Object.keys(FORMATS) as (keyof typeof FORMATS)[],
      help: "human (default), short, json, github or sarif",
    },
    since: { value: "REV", help: "Report only on the lines that differ from this git revision" },
    explain: { value: "RULE", help: "Describe a rule, and check nothing" },
    check: { help: "Changes nothing: findings give exit code 1 without it" },
    ...FILE_FLAGS,
  },
  async run({ flags, operands, reporter }) {
    if (flags.explain !== undefined) {
      reporter.result(explain(flags.explain));
      return 0;
    }
    const { fix = false, "message-format": format = "human", "fail-on": failOn = "info" } = flags;
    if (flags["unsafe-fixes"] && !fix) throw new InputError("--unsafe-fixes needs --fix");
    const fixes = !fix ? "none" : flags["unsafe-fixes"] ? "all" : "safe";
    const isStandardInput =
      operands.every((operand) => operand === "-") &&
      (flags.since === undefined || flags["stdin-filename"] !== undefined);
    // There, standard output carries the fixed document.
    const isFilter = fix && isStandardInput;
    const show = (text: string): void => (isFilter ? print(STDERR, text) : reporter.result(text));
    const settings = settingsRequest(flags);
    const checksLinks = !isStandardInput || flags["stdin-filename"] !== undefined;
    const pieces: string[] = [];
    const counts: Counts = { findings: 0, safeFixes: 0, unsafeFixes: 0 };
    const totals = await runTask<LintTaskOptions, Report>({
      command: "lint",
      createTask,
      options: { fixes, failOn, format, settings, checksLinks, isColored: !isFilter && reporter.colorsResults },
      settings,
      usesCache: true,
      since: flags.since,
      runsTools: hasLinters,
      findFiles: withProjectFiles,
      onData(_, report) {
        for (const key of ["findings", "safeFixes", "unsafeFixes"] as const) counts[key] += report[key];
        if (FORMATS[format].combine) pieces.push(report.text);
        else show(report.text);
      },
      flags,
      operands,
      reporter,
    });
    if (FORMATS[format].combine) show(FORMATS[format].combine(pieces));
    if (!isStandardInput && totals.files > 0) reporter.summary(summarize(totals, counts));
    if ((fix || !isStandardInput) && fixesLeft(counts)) reporter.summary(fixesLeft(counts));
    return totals.findings;
  },
});
