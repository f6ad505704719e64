import { fstatSync, ftruncateSync, mkdirSync, openSync, writeSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { describeError, InputError } from "../errors";

const MAX_BYTES = 10 * 1024 * 1024;
/** A message may hold a whole document. */
const MAX_MESSAGE_LENGTH = 2000;

/** Notes a message between the editor and the server. */
export type MessageLog = (direction: "in" | "out", message: unknown) => void;

/** Opens the log of `mdfix lsp --debug`. Several servers may add to it at once. */
export function openDebugLog(): MessageLog {
  const { XDG_STATE_HOME, HOME } = process.env;
  const path = join(XDG_STATE_HOME || join(HOME || homedir(), ".local", "state"), "mdfix", "lsp-debug.log");
  let descriptor: number;
  try {
    mkdirSync(dirname(path), { recursive: true });
    descriptor = openSync(path, "a", 0o600);
    if (fstatSync(descriptor).size > MAX_BYTES) ftruncateSync(descriptor);
  } catch (error) {
    throw new InputError(`--debug: ${path}: ${describeError(error)}`);
  }
  return (direction, message) => {
    const text = JSON.stringify(message).slice(0, MAX_MESSAGE_LENGTH);
    try {
      writeSync(descriptor, `${new Date().toISOString()} ${process.pid} ${direction} ${text}\n`);
    } catch {
      // A full disk must not end the editor's session.
    }
  };
}
