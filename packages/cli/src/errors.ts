/** A fault in what the user gave us. It is shown as one message, without a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";

  /** `line` is 1-based, in the file that the catcher knows it was working on. */
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Goes by name, because each chunk of the bundle has its own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** The `code` of a failed system call, such as `ENOENT`. */
export function systemErrorCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** The cause of an error in a few words, for a message that names the file itself. */
export function describeError(error: unknown): string {
  if (isInputError(error)) return error.message;
  // Node writes "ENOENT: no such file or directory, open 'a.md'".
  if (systemErrorCode(error)) return /^\w+: ([^,]+),/.exec((error as Error).message)?.[1] ?? (error as Error).message;
  return `internal error, please report it: ${String(error)}`;
}
