import type { Document } from "@mdfix/core";
import { type FencedCode, forEachBlock, languageOf } from "@mdfix/core/internal";
import type { Diagnostic } from "@mdfix/lint";
import { locate, silencerOf } from "@mdfix/lint/internal";
import type { FileSettings } from "../config/file-settings";
import type { Diagnostic as Warning } from "../terminal/reporter";
import { canonicalLanguage } from "./languages";
import { lintProgram, type Part } from "./lint-program";
import type { LinterName } from "./linter-choices";
import { clippy } from "./linters/clippy";
import { eslint } from "./linters/eslint";
import { jarl } from "./linters/jarl";
import type { Linter } from "./linters/linter";
import { ruff } from "./linters/ruff";
import { shellcheck } from "./linters/shellcheck";
import { staticcheck } from "./linters/staticcheck";
import { isProgram } from "./no-program";
import { codeLinesOf, wholeProgram } from "./outside-code";
import { runLinter } from "./run-linter";
import { type Tools, withLimit } from "./tool-pool";

const LINTERS: Record<LinterName, Linter> = { clippy, eslint, jarl, ruff, shellcheck, staticcheck };

/** What the external linters make of a document. */
export interface CodeLintResult {
  findings: Diagnostic[];
  /** About linters that did not run. */
  warnings: Warning[];
  usedTools: boolean;
}

function programsIn(document: Document, language: string): FencedCode[] {
  const blocks: FencedCode[] = [];
  forEachBlock(document, (block) => {
    if (block.kind !== "fencedCode" || canonicalLanguage(languageOf(block)) !== language) return;
    const code = codeLinesOf(block).join("\n");
    if (code.trim() !== "" && isProgram(code, language)) blocks.push(block);
  });
  return blocks;
}

function toDiagnostics(rule: string, parts: Part[], document: Document): Diagnostic[] {
  const isSilenced = silencerOf(document);
  return parts.flatMap(({ code, findings }) =>
    findings.flatMap(({ start, end, edits: codeEdits, code: name, severity, message, help }) => {
      // What a tool says of the filler lines is about our joining, unless it is that the code breaks off.
      const isAboutFiller = !code.blockAt(start) && (severity !== "error" || codeEdits !== undefined);
      if (isAboutFiller) return [];
      const span = { start: code.sourceOffset(start), end: code.sourceOffset(Math.max(start, end)) };
      if (isSilenced(span.start, rule, name)) return [];
      const edits = codeEdits?.length ? code.sourceEdits(codeEdits, code.blockAt(start)!) : undefined;
      const fix = edits?.every((edit) => !isSilenced(edit.start, rule, name))
        ? { title: `Fix ${name}`, edits }
        : undefined;
      return { rule, code: name, severity, message, help, ...locate(document, span), fix };
    }),
  );
}

/** Runs each language's linter on its blocks. `path` is the document's. Never rejects. */
export async function lintCodeBlocks(
  document: Document,
  path: string,
  { linters, root, hasOwnSettings, maxTools, options }: FileSettings,
  allTools: Tools,
): Promise<CodeLintResult> {
  const tools = withLimit(allTools, maxTools);
  const chosen = new Map(Object.entries(linters).map(([name, choice]) => [canonicalLanguage(name), choice]));
  const result: CodeLintResult = { findings: [], warnings: [], usedTools: false };
  const findings = await Promise.all(
    Array.from(chosen, async ([language, choice]): Promise<Diagnostic[]> => {
      const { name } = choice;
      const linter = LINTERS[name];
      const warn = (message: string, line?: number): [] => {
        const warning = { code: "linter-skipped", message: `linter "${name}" ${message}`, line };
        result.warnings.push({ severity: "warning", ...warning, onceKey: warning.message });
        return [];
      };
      if (!linter.languages.includes(language)) return warn(`checks ${linter.languages.join(", ")}, not ${language}`);
      const blocks = programsIn(document, language);
      if (blocks.length === 0) return [];

      result.usedTools = true;
      const origin = { document: path, root, hasOwnSettings, language };
      const fail = (cause: string): [] => warn(`failed: ${cause}`, blocks[0]!.firstLine + 1);
      const { parts, failure } = await lintProgram(
        {
          document,
          linter,
          run: (code) => runLinter(linter, choice, code, origin, tools, fail),
          wholeProgram: () => wholeProgram(document, path, language, options),
        },
        blocks,
      );
      if (failure) fail(failure);
      return toDiagnostics(name, parts, document);
    }),
  );
  return { ...result, findings: findings.flat() };
}
