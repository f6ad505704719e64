import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describeError, isInputError } from "../errors";
import type { JoinedCode } from "./joined-code";
import { fileExtensionOf } from "./languages";
import type { LinterChoice } from "./linter-choices";
import type { Linter, ToolFinding } from "./linters/linter";
import { type CodeOrigin, type Executable, findExecutable, programOf, workingFolder } from "./programs";
import { runTool, type ToolResult } from "./run-tool";
import type { Tools } from "./tool-pool";
import { undoOnSignal } from "./undo-on-signal";

/** What a linter found, or why it could not say. */
export type LinterResult = { findings: ToolFinding[] } | { failure: string };

type Definition = LinterChoice["definition"];

function ownArgsOf(definition: Definition = {}): string[] {
  return [definition["prepend-args"], definition.args, definition["append-args"]].flatMap((args) => args ?? []);
}

/** Tools look for their settings from the file upwards, so it goes beside the document if it can. */
function makeFolderBeside(document: string): string {
  try {
    return mkdtempSync(join(dirname(document), ".mdfix-"));
  } catch {
    return mkdtempSync(join(tmpdir(), "mdfix-"));
  }
}

async function outputOf(
  executable: Executable,
  linter: Linter,
  definition: Definition,
  code: string,
  origin: CodeOrigin,
): Promise<ToolResult> {
  const { document, language } = origin;
  const { "prepend-args": before = [], args: middle = linter.args, "append-args": after = [] } = definition ?? {};
  const args = [...before, ...middle, ...after];
  const folder = workingFolder(
    origin,
    { startsWhereItRuns: true, settingsFiles: linter.settingsFiles },
    ownArgsOf(definition),
  );
  const extension = fileExtensionOf(language);
  // Who adjusts a linter may count on a file as its last argument.
  if (linter.pipeArgs && !definition) {
    return runTool({
      executable,
      args: [...args, ...linter.pipeArgs(`${document}.${extension}`)],
      folder,
      input: code,
    });
  }

  const scratch = makeFolderBeside(document);
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const forget = undoOnSignal(remove);
  try {
    const file = join(scratch, `example.${extension}`);
    writeFileSync(file, code);
    const more = linter.fileArgs?.({ file, document, args }) ?? [];
    return await runTool({ executable, args: [...args, ...more, file], folder, input: "" });
  } finally {
    remove();
    forget();
  }
}

/** Has one linter check some code. `warn` hears of code that it could check only in part. Never rejects. */
export async function runLinter(
  linter: Linter,
  { definition, origin: settingsFile }: LinterChoice,
  code: JoinedCode,
  origin: CodeOrigin,
  { pool, allows }: Tools,
  warn: (cause: string) => void,
): Promise<LinterResult> {
  const commands = definition?.cmd === undefined ? linter.commands : [definition.cmd];
  const executable = findExecutable(commands, origin);
  if (!executable) return { failure: `"${commands[0]}" was not found` };
  // Another command may be `npx` or `uv run`, which take the project's programs.
  const readsProjectCode = linter.readsProjectCode === true || definition?.cmd !== undefined;
  const program = programOf(executable, origin, { settingsFile, args: ownArgsOf(definition), readsProjectCode });
  if (!(await allows(program))) return { findings: [] };

  const result = await pool(() => outputOf(executable, linter, definition, code.text, origin)).catch((error) => ({
    failure: describeError(error),
  }));
  if ("failure" in result) return result;
  const { exitCode, stdout, stderr } = result;
  try {
    const findings = linter.read({ stdout: stdout.toString(), stderr }, code, warn);
    if (exitCode === 0 || findings.length > 0 || (exitCode === 1 && stderr.trim() === "")) return { findings };
  } catch (error) {
    if (isInputError(error)) return { failure: error.message };
    if (exitCode === 0) return { failure: "its output is not the report that was expected" };
  }
  const said = stripVTControlCharacters(stderr).trim().replace(/\s+/g, " ").slice(0, 200);
  return { failure: `it exited with ${exitCode}${said && `: ${said}`}` };
}
