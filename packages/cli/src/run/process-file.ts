import type { FileSettings } from "../config/file-settings";
import { describeError, InputError, isInputError, systemErrorCode } from "../errors";
import { decode, encode } from "../files/encoding";
import { displayPath } from "../files/paths";
import { readSourceFile } from "../files/read";
import { replaceFile } from "../files/write";
import type { Diagnostic } from "../terminal/reporter";
import { digestOf } from "./cache";
import { tuneCompilerFor } from "./compiler-tuning";
import { assertFitsHeap, outlookFor } from "./heap";
import type { FileTask, TaskResult } from "./task";

/** One file to run a task on. */
export interface FileJob {
  path: string;
  settings: FileSettings;
  /** The digest of the contents that last needed nothing: empty if there is none, absent without a cache. */
  cachedDigest?: string;
  formerText?: string;
  command: string;
  /** Whether the job has a thread to itself, could be given one, or cannot as it starts tools. */
  ownThread: "has" | "possible" | "impossible";
}

/** What became of a file. */
export interface FileOutcome<Data> extends Omit<TaskResult<Data>, "replacement" | "isCacheable"> {
  state: "untouched" | "written" | "failed";
  /** For the cache, if the file needs nothing. */
  digest?: string;
  /** The file may fill the heap, so it was not tried. Its diagnostic holds if a thread of its own dies of it. */
  needsOwnThread?: true;
}

/** The error that ended the work on one document. */
export function failureDiagnostic(error: unknown, code: string): Diagnostic {
  const isExpected = isInputError(error) || systemErrorCode(error) !== undefined;
  const line = isInputError(error) ? error.line : undefined;
  return { severity: "error", code: isExpected ? code : "internal", message: describeError(error), line };
}

function isEmpty({ findings, output, diagnostics, data }: TaskResult<unknown>): boolean {
  return !findings && !output && !diagnostics?.length && data === undefined;
}

/** Reads a file, runs the task and writes the result. It never rejects: one bad file must not stop the others. */
async function processFile<Data>(
  { path, settings, cachedDigest, formerText, command, ownThread }: FileJob,
  task: FileTask<Data>,
): Promise<FileOutcome<Data>> {
  let failureCode = "unreadable";
  try {
    const file = readSourceFile(path);
    const digest = cachedDigest && digestOf(file.bytes, settings);
    if (digest && digest === cachedDigest) return { state: "untouched" };
    const { text, codec } = decode(file.bytes, settings.encoding);

    failureCode = "too-large";
    if (ownThread === "impossible") assertFitsHeap(text, command);
    const outlook = ownThread === "possible" ? outlookFor(text, command) : undefined;
    if (outlook && outlook.verdict !== "fits") {
      const diagnostics = [failureDiagnostic(new InputError(outlook.refusal), failureCode)];
      return { state: "failed", diagnostics, needsOwnThread: outlook.verdict !== "cannotFit" || undefined };
    }

    tuneCompilerFor(text.length);
    failureCode = "refused";
    const pending = task({ path, name: displayPath(path), text, settings, formerText });
    // Not awaiting a synchronous task lets each file be written and freed before the next of its batch is read.
    const result = pending instanceof Promise ? await pending : pending;
    const { replacement = text, diagnostics, findings, data } = result;
    const outcome: FileOutcome<Data> = {
      state: "untouched",
      output: result.output,
      diagnostics,
      findings,
      data,
      digest: undefined,
    };
    if (result.isPrinted) {
      outcome.output = encode(replacement, codec);
    } else if (replacement !== text) {
      failureCode = "unwritable";
      replaceFile(file, encode(replacement, codec));
      outcome.state = "written";
    } else if (cachedDigest !== undefined && result.isCacheable && isEmpty(result)) {
      outcome.digest = digest || digestOf(file.bytes, settings);
    }
    return outcome;
  } catch (error) {
    return { state: "failed", diagnostics: [failureDiagnostic(error, failureCode)] };
  }
}

/** Works on several files at once. Only tasks that wait, as for external tools, overlap. */
export function processBatch<Data>(jobs: FileJob[], task: FileTask<Data>): Promise<FileOutcome<Data>[]> {
  return Promise.all(jobs.map((job) => processFile(job, task)));
}
