import type { Document } from "@mdfix/core";
import { type FencedCode, forEachBlock, ignoredRanges, languageOf, Ranges } from "@mdfix/core/internal";
import type { Diagnostic } from "@mdfix/lint";
import { locate } from "@mdfix/lint/internal";
import type { FileSettings } from "../config/file-settings";
import type { Diagnostic as Warning } from "../terminal/reporter";
import { JoinedCode } from "./joined-code";
import { canonicalLanguage } from "./languages";
import { clippy } from "./linters/clippy";
import { eslint } from "./linters/eslint";
import { jarl } from "./linters/jarl";
import type { Linter, ToolFinding } from "./linters/linter";
import { ruff } from "./linters/ruff";
import { shellcheck } from "./linters/shellcheck";
import { staticcheck } from "./linters/staticcheck";
import { runLinter } from "./run-linter";
import type { Tools } from "./tool-pool";

const LINTERS: Record<FileSettings["linters"][string], Linter> = {
  clippy,
  eslint,
  jarl,
  ruff,
  shellcheck,
  staticcheck,
};

/** A block that starts with a prompt, a fence or a shortcode shows or stands for a program, and is none itself. */
const NO_PROGRAM = /^(?:(?:\$|>>>|>) |```|~~~|\{\{+<)/;

/** What the external linters make of a document. */
export interface CodeLintResult {
  findings: Diagnostic[];
  /** About linters that did not run. */
  warnings: Warning[];
  usedTools: boolean;
}

function blocksByLanguage(document: Document): Map<string, FencedCode[]> {
  const groups = new Map<string, FencedCode[]>();
  forEachBlock(document, (block) => {
    if (block.kind !== "fencedCode") return;
    const first = block.body.find(({ isBlank }) => !isBlank);
    if (!first || NO_PROGRAM.test(first.text)) return;
    const language = canonicalLanguage(languageOf(block));
    if (!groups.get(language)?.push(block)) groups.set(language, [block]);
  });
  return groups;
}

function toDiagnostics(rule: string, findings: ToolFinding[], code: JoinedCode, document: Document): Diagnostic[] {
  const ignored = Ranges.of(ignoredRanges(document, "lint"));
  return findings.flatMap(({ start, end, edits: codeEdits, ...finding }) => {
    // What a tool says of the filler lines is about our joining, unless it is that the code breaks off.
    const isAboutFiller = !code.isInCode(start) && (finding.severity !== "error" || codeEdits !== undefined);
    const span = { start: code.sourceOffset(start), end: code.sourceOffset(Math.max(start, end)) };
    if (isAboutFiller || ignored.has(span.start)) return [];
    const edits = codeEdits?.length ? code.sourceEdits(codeEdits) : undefined;
    const fix = edits?.every((edit) => !ignored.has(edit.start)) ? { title: `Fix ${finding.code}`, edits } : undefined;
    return { rule, ...finding, ...locate(document, span), fix };
  });
}

/** Runs each language's linter once, on all its blocks. `path` is the document's. Never rejects. */
export async function lintCodeBlocks(
  document: Document,
  path: string,
  { linters, root }: Pick<FileSettings, "linters" | "root">,
  tools: Tools,
): Promise<CodeLintResult> {
  const groups = blocksByLanguage(document);
  const chosen = new Map(Object.entries(linters).map(([name, linter]) => [canonicalLanguage(name), linter]));
  const results = await Promise.all(
    Array.from(chosen, async ([language, name]): Promise<Partial<CodeLintResult>> => {
      const linter = LINTERS[name];
      const blocks = groups.get(language);
      const warn = (message: string, line?: number): Partial<CodeLintResult> => ({
        warnings: [{ severity: "warning", code: "linter-skipped", message, line, onceKey: `linter ${message}` }],
      });
      if (!linter.languages.includes(language)) {
        return warn(`linter "${name}" checks ${linter.languages.join(", ")}, not ${language}`);
      }
      if (!blocks) return {};
      const plain = new JoinedCode(document, blocks);
      const preamble = linter.preamble?.(plain.text);
      const code = preamble ? new JoinedCode(document, blocks, preamble) : plain;
      if (plain.text === "") return {};
      if (!(await tools.allows({ name, args: [], origin: "a settings file", isFromProject: true }))) return {};
      const result = await tools.pool(() => runLinter(linter, code, { document: path, root, language }));
      if ("failure" in result) return warn(`linter "${name}" failed: ${result.failure}`, blocks[0]!.firstLine + 1);
      return { findings: toDiagnostics(name, result.findings, code, document), usedTools: true };
    }),
  );
  return {
    findings: results.flatMap(({ findings = [] }) => findings),
    warnings: results.flatMap(({ warnings = [] }) => warnings),
    usedTools: results.some(({ usedTools }) => usedTools),
  };
}
