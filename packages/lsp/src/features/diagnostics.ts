import type { Diagnostic as Finding } from "@mdfix/lint";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf } from "../session/protocol";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;

/** A finding as the editor shows it, with its help below the message. */
export function toProtocolDiagnostic(finding: Finding, text: TextDocument): Diagnostic {
  const { rule, code, severity, message, help, notes } = finding;
  return {
    range: rangeOf(text, finding),
    severity: SEVERITIES[severity],
    source: "mdfix",
    code,
    message: help ? `${message}\n${help}` : message,
    tags: rule === "unused-definitions" ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: notes?.map((note) => ({
      message: note.message,
      location: { uri: text.uri, range: rangeOf(text, note) },
    })),
  };
}
