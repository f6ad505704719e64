// Writes straight to the file descriptors: setting up `process.stdout` costs more than formatting a small file.
import { fstatSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { describeError, InputError, systemErrorCode } from "../errors";
import { sleep, writesTextToConsole } from "../platform";

/** The file descriptor of standard output. */
export const STDOUT = 1;
/** The file descriptor of standard error. */
export const STDERR = 2;

type Stream = typeof STDOUT | typeof STDERR;

let hasReaderLeft = false;

/** Whether a person is at this file descriptor. */
export function isTerminal(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice() && isatty(descriptor);
  } catch {
    return false;
  }
}

/** Writes all of `data`. Once the reader of standard output has left, as `head` does, nothing more is said. */
export function print(stream: Stream, data: string | Uint8Array): void {
  if (hasReaderLeft) return;
  if (writesTextToConsole() && isTerminal(stream)) {
    return void (stream === STDOUT ? process.stdout : process.stderr).write(data);
  }
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(stream, bytes, done);
    } catch (error) {
      const code = systemErrorCode(error);
      if (code === "EAGAIN") sleep(2);
      else if (stream === STDERR) return;
      else if (code === "EPIPE" || code === "ECONNRESET") return void (hasReaderLeft = true);
      else throw new InputError(`cannot write to standard output: ${describeError(error)}`);
    }
  }
}
