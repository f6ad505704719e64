import { isUtf8 } from "node:buffer";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describeError } from "../errors";
import { temporaryName } from "../files/write";
import { type CodeStyle, withCodeStyle } from "./code-style";
import type { Formatter } from "./formatter-chains";
import { fileExtensionOf, usualExtensionOf } from "./languages";
import { PRESETS } from "./presets";
import { type CodeOrigin, type Executable, findExecutable, programOf, workingFolder } from "./programs";
import { runTool } from "./run-tool";
import { projectEdition, rustfmtEdition } from "./rust-edition";
import type { Tools } from "./tool-pool";
import { undoOnSignal } from "./undo-on-signal";

type Output = { bytes: Buffer } | { failure: string };

/** A formatter, made ready for one block. */
interface Call {
  executable: Executable;
  args: string[];
  folder: string;
  stdin: boolean;
}

/** The preset's `--edition` is for code whose project and settings name none. */
function withRustEdition({ args, ownArgs }: Formatter, document: string): string[] {
  const isEdition = (arg: string): boolean => /^--edition(?:=|$)/.test(arg);
  const at = args.findIndex((arg, index) => arg === "--edition" && args[index + 1] === "2021");
  if (at < 0 || args.filter(isEdition).length === ownArgs.filter(isEdition).length) return args;
  if (ownArgs.some(isEdition) || rustfmtEdition(document)) return args.toSpliced(at, 2);
  return args.with(at + 1, projectEdition(document) ?? args[at + 1]!);
}

function callOf(executable: Executable, formatter: Formatter, style: CodeStyle, origin: CodeOrigin): Call {
  const { name, stdin, ownArgs, codeStyleArgs } = formatter;
  const preset = PRESETS.get(name);
  const written = preset?.takesRustEdition ? withRustEdition(formatter, origin.document) : formatter.args;
  const args = withCodeStyle(written, codeStyleArgs, style);
  const isToldPath = args.some((arg) => arg.includes("{}"));
  const search = {
    startsWhereItRuns: preset !== undefined && stdin && !isToldPath,
    settingsFiles: preset?.settingsFiles,
  };
  return {
    executable,
    args: stdin || isToldPath ? args : [...args, "{}"],
    folder: workingFolder(origin, search, ownArgs),
    stdin,
  };
}

async function runOn(path: string, call: Call, input: string, language: string): Promise<Output> {
  const values: Record<string, string> = { "": path, lang: language, ext: usualExtensionOf(language) ?? "txt" };
  const args = call.args.map((arg) => arg.replace(/\{(|lang|ext)\}/g, (_, name: string) => values[name]!));
  const result = await runTool({ ...call, args, input });
  if ("failure" in result) return result;
  if (result.exitCode === 0) return { bytes: call.stdin ? result.stdout : readFileSync(path) };
  const [firstLine] = stripVTControlCharacters(result.stderr).trim().split(/\r?\n/);
  return { failure: `it exited with ${result.exitCode}${firstLine ? `: ${firstLine.slice(0, 200)}` : ""}` };
}

/** Tools look for their settings from the file upwards, so it goes beside the document if it can. */
function writeCodeFile(folder: string, name: string, code: string): string {
  const write = (path: string): string => {
    try {
      writeFileSync(path, code, { flag: "wx", mode: 0o600 });
    } catch (error) {
      rmSync(path, { force: true });
      throw error;
    }
    return path;
  };
  try {
    return write(join(folder, name));
  } catch {
    return write(join(tmpdir(), name));
  }
}

async function outputOf(call: Call, code: string, { document, language }: CodeOrigin): Promise<Output> {
  const extension = fileExtensionOf(language);
  if (call.stdin) return runOn(`${document}.${extension}`, call, code, language);

  const path = writeCodeFile(dirname(document), `${temporaryName()}.${extension}`, code);
  const remove = (): void => rmSync(path, { force: true });
  const forget = undoOnSignal(remove);
  try {
    return await runOn(path, call, "", language);
  } finally {
    remove();
    forget();
  }
}

/** Has one formatter format some code. The result has LF line endings and ends with one. */
export async function runFormatter(
  formatter: Formatter,
  code: string,
  style: CodeStyle,
  origin: CodeOrigin,
  { pool, allows }: Tools,
): Promise<{ code: string } | { failure: string }> {
  const executable = findExecutable([formatter.cmd], origin);
  if (!executable) return { failure: `"${formatter.cmd}" was not found` };
  const naming = { settingsFile: formatter.origin, args: formatter.ownArgs, readsProjectCode: true };
  if (!(await allows(programOf(executable, origin, naming)))) return { code };

  const call = callOf(executable, formatter, style, origin);
  const output = await pool(() => outputOf(call, code, origin)).catch((error) => ({ failure: describeError(error) }));
  if ("failure" in output) return output;
  if (!isUtf8(output.bytes) || output.bytes.includes(0)) return { failure: "its output is not UTF-8 text" };
  const formatted = output.bytes.toString().replace(/\r\n?/g, "\n");
  if (formatted.trim() === "") return { failure: "its output is empty" };
  return { code: formatted.endsWith("\n") ? formatted : `${formatted}\n` };
}
