import type { Document } from "@mdfix/core";
import { positionAt } from "@mdfix/core/internal";
import type { Span } from "./symbols/types";

/** How serious a finding is. */
export type Severity = "error" | "warning" | "info";

/** A range of the text: as offsets, and as lines and columns from 1. Offsets and columns count UTF-16 code units. */
export interface Location extends Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Replaces a range of the text. */
export interface Edit extends Span {
  readonly text: string;
}

/** Edits that mend a finding. They are made all together or not at all. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Whether it guesses at what the author meant, or removes text, so that someone should look at the result. */
  readonly isUnsafe?: boolean | undefined;
}

/** A fix that puts the text in place of the span. */
export function replacing({ start, end }: Span, text: string, title: string): Fix {
  return { title, edits: [{ start, end, text }] };
}

/** The same fix, to be made only on request. */
export function unsafe(fix: Fix): Fix {
  return { ...fix, isUnsafe: true };
}

/** Another place in the document that bears on a finding. */
interface Note extends Location {
  readonly message: string;
}

/** A finding. */
export interface Diagnostic extends Location {
  /** The name by which it is switched off, or that of the external linter. */
  readonly rule: string;
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** What to do about it. */
  readonly help?: string | undefined;
  readonly notes?: readonly Note[] | undefined;
  readonly fix?: Fix | undefined;
}

/** Adds lines and columns to a span of the document. */
export function locate(document: Document, { start, end }: Span): Location {
  const { line, column } = positionAt(document, start);
  const last = positionAt(document, end);
  return { start, end, line, column, endLine: last.line, endColumn: last.column };
}

/** Orders spans by their start, and then by their end. */
export function byPlace(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}
