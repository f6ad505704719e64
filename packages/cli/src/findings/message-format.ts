import type { Diagnostic } from "@mdfix/lint";

/** A document with its findings, of which there is at least one. */
interface LintedFile {
  name: string;
  text: string;
  findings: readonly Diagnostic[];
}

/** One way to print findings. */
export interface MessageFormat {
  /** It may run in a worker. */
  render(file: LintedFile, isColored: boolean): string;
  /** Makes one report of what `render` gave for all files. Without it, each piece is printed as it comes. */
  combine?(pieces: string[]): string;
}
