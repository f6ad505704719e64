import type { FileSettings } from "../config/file-settings";
import type { Diagnostic } from "../terminal/reporter";

/** Lines of a document, from 1, both ends included. */
export interface LineRange {
  startLine: number;
  endLine: number;
}

/** A decoded file, or standard input. */
export interface Document {
  /** Absolute. For standard input, where it is taken to lie. */
  path: string;
  /** What messages call it. */
  name: string;
  text: string;
  settings: FileSettings;
  /** With `--since`, what the file held at that revision. Absent for a new file. */
  formerText?: string;
}

/** What a task makes of a document. It may cross to another thread, so it is plain data. */
export interface TaskResult<Data = never> {
  /** The new text. A file is written if it differs; for standard input it is printed. */
  replacement?: string;
  /** Print the new text, in the file's encoding, and leave the file alone. */
  isPrinted?: boolean;
  /** For standard output. */
  output?: string | Uint8Array;
  /** For standard error. */
  diagnostics?: Diagnostic[];
  /** How many things are wrong with the document. Any make the exit code 1. */
  findings?: number;
  /** Handed to the run's `onData`, in the order of the files. */
  data?: Data;
  /** The result depends on the text and settings alone. If it is also empty, later runs skip the file. */
  isCacheable?: boolean;
}

/** The work that a command does on each document. It may throw an `InputError`. */
export type FileTask<Data = never> = (document: Document) => TaskResult<Data> | Promise<TaskResult<Data>>;
