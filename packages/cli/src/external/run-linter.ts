import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describeError, isInputError } from "../errors";
import type { JoinedCode } from "./joined-code";
import { fileExtensionOf } from "./languages";
import type { Linter, ToolFinding } from "./linters/linter";
import { type CodeOrigin, runTool, type ToolResult } from "./run-tool";
import { undoOnSignal } from "./undo-on-signal";

type LinterResult = { findings: ToolFinding[] } | { failure: string };

async function runOn(file: string, linter: Linter, input: string, root: string): Promise<ToolResult> {
  let missing: ToolResult | undefined;
  for (const cmd of linter.commands) {
    const result = await runTool({ cmd, args: linter.args(file), root, input });
    if (!("failure" in result && result.failure.endsWith("was not found"))) return result;
    missing ??= result;
  }
  return missing!;
}

/** Tools look for their settings from the file upwards, so it goes beside the document if it can. */
function makeFolderBeside(document: string): string {
  try {
    return mkdtempSync(join(dirname(document), ".mdfix-"));
  } catch {
    return mkdtempSync(join(tmpdir(), "mdfix-"));
  }
}

async function outputOf(linter: Linter, code: string, { document, root, language }: CodeOrigin): Promise<ToolResult> {
  const extension = fileExtensionOf(language);
  if (!linter.needsFile) return runOn(`${document}.${extension}`, linter, code, root);

  const folder = makeFolderBeside(document);
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const forget = undoOnSignal(remove);
  try {
    const file = join(folder, `example.${extension}`);
    writeFileSync(file, code);
    return await runOn(file, linter, "", root);
  } finally {
    remove();
    forget();
  }
}

/** Has one linter check some code. Never rejects. */
export async function runLinter(linter: Linter, code: JoinedCode, origin: CodeOrigin): Promise<LinterResult> {
  const result = await outputOf(linter, code.text, origin).catch((error) => ({ failure: describeError(error) }));
  if ("failure" in result) return result;
  const { exitCode, stdout, stderr } = result;
  try {
    const findings = linter.read({ stdout: stdout.toString(), stderr }, code);
    if (exitCode === 0 || findings.length > 0 || (exitCode === 1 && stderr.trim() === "")) return { findings };
  } catch (error) {
    if (isInputError(error)) return { failure: error.message };
    if (exitCode === 0) return { failure: "its output is not the report that was expected" };
  }
  const said = stripVTControlCharacters(stderr).trim().replace(/\s+/g, " ").slice(0, 200);
  return { failure: `it exited with ${exitCode}${said && `: ${said}`}` };
}
