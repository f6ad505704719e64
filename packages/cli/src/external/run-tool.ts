import spawn from "cross-spawn";
import { type ChildProcessWithoutNullStreams, spawnSync } from "node:child_process";
import { systemErrorCode } from "../errors";
import { treeKiller, withSearchPath } from "../platform";
import type { Executable } from "./programs";
import { undoOnSignal } from "./undo-on-signal";

/** One run of an external program. */
interface ToolCall {
  executable: Executable;
  args: string[];
  /** The working directory. */
  folder: string;
  input: string;
}

/** What a program left behind, or why it did not get to its end. */
export type ToolResult = { exitCode: number; stdout: Buffer; stderr: string } | { failure: string };

const TIMEOUT_SECONDS = 30;
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

function killWithChildren(pid: number): void {
  const killer = treeKiller();
  try {
    if (killer) spawnSync(killer[0], [...killer.slice(1), String(pid)], { windowsHide: true });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/**
 * Runs a program without a shell, and ends it and its children if it runs too long. Never rejects. Only cmd.exe can
 * start npm's `.cmd` shims on Windows; cross-spawn does that, and escapes the arguments for it.
 */
export function runTool({ executable: { cmd, file, searchPath }, args, folder, input }: ToolCall): Promise<ToolResult> {
  const describeStartFailure = (error: unknown): ToolResult => ({
    failure:
      systemErrorCode(error) === "ENOENT"
        ? `"${cmd}" did not start: the interpreter that its first line names was not found`
        : `"${cmd}" did not start: ${(error as Error).message}`,
  });

  return new Promise<ToolResult>((settle) => {
    const child = spawn(file, args, {
      cwd: folder,
      env: withSearchPath(searchPath),
      // A group of its own lets one signal reach what a wrapper script started.
      detached: !treeKiller(),
      windowsHide: true,
    }) as ChildProcessWithoutNullStreams;
    const kill = (): void => {
      if (child.pid !== undefined) killWithChildren(child.pid);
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
