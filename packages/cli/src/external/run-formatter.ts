import { isUtf8 } from "node:buffer";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describeError } from "../errors";
import { temporaryName } from "../files/write";
import type { Formatter } from "./formatter-chains";
import { fileExtensionOf } from "./languages";
import { type CodeOrigin, runTool } from "./run-tool";
import { undoOnSignal } from "./undo-on-signal";

type Output = { bytes: Buffer } | { failure: string };

async function runOn(path: string, { cmd, args, stdin }: Formatter, input: string, root: string): Promise<Output> {
  const withPath = stdin || args.some((arg) => arg.includes("{}")) ? args : [...args, "{}"];
  const result = await runTool({ cmd, args: withPath.map((arg) => arg.split("{}").join(path)), root, input });
  if ("failure" in result) return result;
  if (result.exitCode === 0) return { bytes: stdin ? result.stdout : readFileSync(path) };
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

async function outputOf(formatter: Formatter, code: string, { document, root, language }: CodeOrigin): Promise<Output> {
  const extension = fileExtensionOf(language);
  if (formatter.stdin) return runOn(`${document}.${extension}`, formatter, code, root);

  const path = writeCodeFile(dirname(document), `${temporaryName()}.${extension}`, code);
  const remove = (): void => rmSync(path, { force: true });
  const forget = undoOnSignal(remove);
  try {
    return await runOn(path, formatter, "", root);
  } finally {
    remove();
    forget();
  }
}

/** Has one formatter format some code. The result has LF line endings and ends with one. */
export async function runFormatter(
  formatter: Formatter,
  code: string,
  origin: CodeOrigin,
): Promise<{ code: string } | { failure: string }> {
  const output = await outputOf(formatter, code, origin).catch((error) => ({ failure: describeError(error) }));
  if ("failure" in output) return output;
  if (!isUtf8(output.bytes) || output.bytes.includes(0)) return { failure: "its output is not UTF-8 text" };
  const formatted = output.bytes.toString().replace(/\r\n?/g, "\n");
  if (formatted.trim() === "") return { failure: "its output is empty" };
  return { code: formatted.endsWith("\n") ? formatted : `${formatted}\n` };
}
