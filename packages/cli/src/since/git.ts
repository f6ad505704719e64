import { spawnSync } from "node:child_process";
import { describeError, InputError } from "../errors";
import { findExecutable } from "../external/programs";

/** Runs git in a folder and returns what it prints. Throws an `InputError` with git's own words if it fails. */
export function git(folder: string, args: string[], input?: string): Buffer {
  // As for the user's own tools, a program of the project's must not stand in for it.
  const program = findExecutable(["git"], { document: folder, root: folder, hasOwnSettings: true, language: "" });
  if (!program) throw new InputError("git is not installed, or not in the PATH");
  const { error, status, stdout, stderr } = spawnSync(program.file, args, {
    cwd: folder,
    input,
    maxBuffer: Infinity,
    // Only reading must not take the lock that a running `git commit` needs.
    env: { ...process.env, GIT_OPTIONAL_LOCKS: "0" },
  });
  if (status === 0) return stdout;
  const cause = status === null && error ? describeError(error) : stderr.toString().split("\n")[0]!;
  throw new InputError(cause.replace(/^(?:fatal|error): /, "") || "git failed");
}

/** The records of a command that was given `-z`. */
export function gitRecords(folder: string, args: string[]): string[] {
  return git(folder, args).toString().split("\0").slice(0, -1);
}

/** The contents of each of these blobs. */
export function readBlobs(folder: string, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = git(folder, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  let offset = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", offset) + 1;
    const size = /^\w+ blob (\d+)\n$/.exec(output.toString("latin1", offset, start))?.[1];
    if (size === undefined) throw new InputError(`the repository lacks the object ${id}`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}
