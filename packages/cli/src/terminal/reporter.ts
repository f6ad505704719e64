import { paint, usesColor, type ColorMode } from "./colors";
import { isTerminal, print, STDERR, STDOUT } from "./streams";

/** A warning or an error about one file. */
export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  line?: number;
  column?: number;
  /** Of all diagnostics with this key, a run shows only the first. */
  onceKey?: string;
}

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** `1 file`, `2 files`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** All that a run says: results on standard output, and everything else on standard error. */
export class Reporter {
  errorCount = 0;
  private readonly seenKeys = new Set<string>();
  private nextProgressAt = Date.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;

  /** With `isQuiet`, only results and errors are shown. */
  constructor(
    private readonly color: ColorMode,
    readonly isQuiet: boolean,
  ) {}

  /** Whether results should be colored. */
  get colorsResults(): boolean {
    return usesColor(this.color, STDOUT);
  }

  result(data: string | Uint8Array): void {
    this.clearProgress();
    print(STDOUT, data);
  }

  /** Prints `file:line:column: severity[code]: message`. */
  diagnostic(file: string, { severity, code, message, line, column, onceKey }: Diagnostic): void {
    if (onceKey !== undefined && this.seenKeys.size === this.seenKeys.add(onceKey).size) return;
    if (severity === "error") this.errorCount++;
    else if (this.isQuiet) return;
    const place = [file, line, column].filter((part) => part !== undefined).join(":");
    this.say(`${place}: ${this.label(severity, `${severity}[${code}]`)}: ${message}`);
  }

  /** A warning about the run as a whole. */
  warn(message: string): void {
    if (!this.isQuiet) this.say(`${this.label("warning", "warning")}: ${message}`);
  }

  /** An error that ends the run. Each line is one fault. */
  fail(message: string): void {
    this.errorCount++;
    for (const line of message.split("\n")) this.say(`${this.label("error", "error")}: ${line}`);
  }

  summary(message: string): void {
    if (!this.isQuiet) this.say(message);
  }

  /** Keeps a line of progress on a terminal, once the run has proved long. */
  progress(done: number, total: number): void {
    if (done === total) return this.clearProgress();
    if (Date.now() < this.nextProgressAt) return;
    const isWanted = !this.isQuiet && process.env.TERM !== "dumb" && isTerminal(STDERR);
    this.nextProgressAt = isWanted ? Date.now() + PROGRESS_INTERVAL_MS : Infinity;
    if (isWanted) print(STDERR, `${CLEAR_LINE}${done} of ${total} files`);
    this.showsProgress = isWanted;
  }

  private clearProgress(): void {
    if (this.showsProgress) print(STDERR, CLEAR_LINE);
    this.showsProgress = false;
  }

  private label(severity: Diagnostic["severity"], text: string): string {
    return paint(usesColor(this.color, STDERR), severity === "error" ? "red" : "yellow", text);
  }

  private say(line: string): void {
    this.clearProgress();
    print(STDERR, `${line}\n`);
  }
}
