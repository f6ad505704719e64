import { parse } from "@mdfix/core";
import { applyFixes, type Diagnostic } from "@mdfix/lint";
import { byPlace, lintProjectFile, lintScope, type RuleOptions, RULES, Scope, Workspace } from "@mdfix/lint/internal";
import { findBrokenTables } from "@mdfix/tables";
import type { FileSettings } from "../config/file-settings";
import { type SettingsRequest, SettingsResolver } from "../config/resolver";
import { type CodeLintResult, lintCodeBlocks } from "../external/lint-code-blocks";
import type { Tools } from "../external/tool-pool";
import { createDiskHost, toHostPath } from "../files/disk-host";
import { github } from "../findings/github";
import { json } from "../findings/json";
import { sarif } from "../findings/sarif";
import { human, short } from "../findings/text";
import { suggestion } from "../nearest-name";
import type { Document, FileTask, TaskResult } from "../run/task";
import { onChangedLines } from "../since/changes";
import type { Diagnostic as Warning } from "../terminal/reporter";

/** The values of `--message-format`. */
export const FORMATS = { human, short, json, github, sarif };
/** The values of `--fail-on`, each with the severities that make the exit code 1. */
export const FAILING = {
  error: ["error"],
  warning: ["error", "warning"],
  info: ["error", "warning", "info"],
  never: [] as string[],
};
/** Two fixes that undo each other would go on for ever. */
const MAX_FIX_ROUNDS = 20;
const NO_TOOLS: CodeLintResult = { findings: [], warnings: [], usedTools: false };

/** What the command line asks of each document. */
export interface LintTaskOptions {
  fixes: "none" | "safe" | "all";
  failOn: keyof typeof FAILING;
  format: keyof typeof FORMATS;
  isColored: boolean;
  /** For the files that a document refers to. */
  settings: SettingsRequest;
  /** False for standard input without a name, whose links start from a folder that we do not know. */
  checksLinks: boolean;
}

/** A document's findings, rendered and counted. */
export interface Report {
  text: string;
  findings: number;
  safeFixes: number;
  unsafeFixes: number;
}

type Result = TaskResult<Report>;

/** Whether the settings name an external linter. */
export const hasLinters = ({ linters }: FileSettings): boolean => Object.keys(linters).length > 0;

function unknownRules({ lint: { rules = {}, select = [], extendSelect = [], ignore = [] } }: FileSettings): Warning[] {
  const wanted = [...Object.keys(rules).filter((name) => rules[name]), ...select, ...extendSelect];
  // To switch off the rules of Panache that we lack is to ask for what we do.
  const unwanted = [...Object.keys(rules), ...ignore].filter((name) => !name.startsWith("quarto-schema"));
  const names = [...new Set([...wanted, ...unwanted])];
  const known = names.length > 0 ? RULES.flatMap((rule) => [rule.name, ...Object.keys(rule.codes)]) : [];
  return names
    .filter((name) => !known.includes(name))
    .map((name) => {
      const message = `the settings name a lint rule "${name}" that does not exist`;
      return {
        severity: "warning",
        code: "unknown-rule",
        message: message + suggestion(name, known),
        onceKey: message,
      };
    });
}

function reportOf({ name, text }: Document, findings: readonly Diagnostic[], options: LintTaskOptions): Report {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const unsafeFixes = fixes.filter(({ isUnsafe }) => isUnsafe).length;
  return {
    text: FORMATS[options.format].render({ name, text, findings }, options.isColored),
    findings: findings.length,
    safeFixes: fixes.length - unsafeFixes,
    unsafeFixes,
  };
}

/** Lints one document, and with `fixes` mends what it can first. */
export function createTask(options: LintTaskOptions, tools: Tools): FileTask<Report> {
  let resolver: SettingsResolver | undefined;
  // The run's own resolver has shown the warnings.
  const settingsOf = (path: string): FileSettings =>
    (resolver ??= new SettingsResolver(options.settings, () => {})).settingsOf(path);
  const workspace = new Workspace(createDiskHost(settingsOf));
  const isFixing = options.fixes !== "none";

  // The linter chooses its rules once for each object.
  const knownRules = new WeakMap<FileSettings["lint"], RuleOptions>();

  function rulesOf({ lint }: FileSettings): RuleOptions {
    if (!knownRules.has(lint)) {
      const ignore = [...(lint.ignore ?? []), ...(options.checksLinks ? [] : ["missing-link-target"])];
      knownRules.set(lint, { ...lint, ignore, findBrokenTables });
    }
    return knownRules.get(lint)!;
  }

  function lintRound(file: Document, round: number): Result | Promise<Result> {
    const { path, text, settings, formerText } = file;
    const { lookups } = workspace;
    const document = /\.ya?ml$/.test(path) ? undefined : parse(text, settings.options);
    const rules = rulesOf(settings);
    const own = document
      ? lintScope(new Scope(workspace.indexAt(toHostPath(path), document), toHostPath(path), workspace), rules)
      : lintProjectFile(text, rules);
    const standsAlone = workspace.lookups === lookups;

    const finish = ({ findings: external, warnings, usedTools }: CodeLintResult): Result | Promise<Result> => {
      const all: Diagnostic[] = external.length === 0 ? own : [...own, ...external].sort(byPlace);
      const findings = formerText === undefined ? all : onChangedLines(all, formerText, text);
      const mayFix = isFixing && round < MAX_FIX_ROUNDS;
      const fixed = mayFix ? applyFixes(text, findings, { unsafe: options.fixes === "all" }) : text;
      if (fixed !== text) return lintRound({ ...file, text: fixed }, round + 1);
      return {
        replacement: isFixing ? text : undefined,
        diagnostics: [...unknownRules(settings), ...warnings],
        findings: findings.filter(({ severity }) => FAILING[options.failOn].includes(severity)).length,
        data: findings.length > 0 ? reportOf(file, findings, options) : undefined,
        // The cache's key covers neither other files nor external tools.
        isCacheable: standsAlone && !usedTools,
      };
    };
    return document && hasLinters(settings)
      ? lintCodeBlocks(document, path, settings, tools).then(finish)
      : finish(NO_TOOLS);
  }

  return (file) => lintRound(file, 0);
}
