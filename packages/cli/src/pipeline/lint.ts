import { type Diagnostic, lint as lintDocument, type LintOptions } from "@mdfix/lint";
import { findBrokenTables } from "@mdfix/tables";

/** Checks a document with every rule of `mdfix lint`. It runs no external linter. */
export function lint(text: string, options: LintOptions = {}): Diagnostic[] {
  return lintDocument(text, { findBrokenTables, ...options });
}
