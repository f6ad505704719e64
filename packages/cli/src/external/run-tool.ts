import { spawn } from "node:child_process";
import { delimiter, join, resolve } from "node:path";
import { systemErrorCode } from "../errors";
import { undoOnSignal } from "./undo-on-signal";

/** Where a piece of code comes from. */
export interface CodeOrigin {
  /** The absolute path of the document. */
  document: string;
  root: string;
  language: string;
}

/** One run of an external program. */
interface ToolCall {
  cmd: string;
  args: string[];
  /** The project's root: the working directory, and where a relative `cmd` starts. */
  root: string;
  input: string;
}

/** What a program left behind, or why it did not get to its end. */
export type ToolResult = { exitCode: number; stdout: Buffer; stderr: string } | { failure: string };

const TIMEOUT_SECONDS = 30;
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** Runs a program without a shell, and ends it and its children if it runs too long. Never rejects. */
export function runTool({ cmd, args, root, input }: ToolCall): Promise<ToolResult> {
  const describeStartFailure = (error: unknown): ToolResult => ({
    failure:
      systemErrorCode(error) === "ENOENT"
        ? `"${cmd}" was not found`
        : `"${cmd}" did not start: ${(error as Error).message}`,
  });

  return new Promise<ToolResult>((settle) => {
    const child = spawn(/[\\/]/.test(cmd) ? resolve(root, cmd) : cmd, args, {
      cwd: root,
      env: { ...process.env, PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter) },
      // A group of its own lets one signal reach what a wrapper script started.
      detached: HAS_PROCESS_GROUPS,
    });
    const kill = (): void => {
      try {
        if (child.pid !== undefined) process.kill(HAS_PROCESS_GROUPS ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // It has ended by itself.
      }
    };
    const forget = undoOnSignal(kill);
    const finish = (result: ToolResult): void => {
      clearTimeout(timer);
      forget();
      settle(result);
    };
    const abort = (reason: string): void => {
      kill();
      for (const stream of child.stdio) stream?.destroy();
      finish({ failure: `"${cmd}" ${reason}` });
    };
    const timer = setTimeout(() => abort(`was ended after ${TIMEOUT_SECONDS} seconds`), TIMEOUT_SECONDS * 1000);
    child.on("error", (error) => finish(describeStartFailure(error)));

    let outputBytes = 0;
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      stream.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        if ((outputBytes += chunk.length) > MAX_OUTPUT_BYTES) abort("was ended for printing without end");
      });
      return chunks;
    }) as [Buffer[], Buffer[]];
    child.on("close", (exitCode, signal) => {
      if (exitCode === null) finish({ failure: `"${cmd}" was ended by ${signal}` });
      else finish({ exitCode, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
    });
    // A program may exit without reading its input; its exit code tells the rest.
    child.stdin.on("error", () => {}).end(input);
  }).catch(describeStartFailure);
}
