import { parse } from "@mdfix/core";
import { applyFixes, type Edit } from "@mdfix/lint";
import { indexDocument, lintScope, Scope, type Span } from "@mdfix/lint/internal";
import { type CodeAction, CodeActionKind, type TextEdit, type WorkspaceEdit } from "vscode-languageserver";
import { toggleFootnoteForm } from "../refactorings/footnotes";
import { toggleLinkForm } from "../refactorings/links";
import { toggleListSpacing } from "../refactorings/lists";
import type { Refactoring } from "../refactorings/refactoring";
import { tableActions } from "../refactorings/tables";
import type { OpenDocument } from "../session/open-document";
import { textEditsOf } from "../session/protocol";
import { smallEdits } from "../small-edits";
import { toProtocolDiagnostic } from "./diagnostics";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.mdfix`;
/** The kinds that `codeActions` can return. */
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

const REFACTORINGS: readonly Refactoring[] = [toggleLinkForm, toggleFootnoteForm, tableActions, toggleListSpacing];

/** One fix can uncover another. The bound is for fixes that undo each other. */
const MAX_FIX_ROUNDS = 10;

/** An action whose edits are still offsets. */
type Draft = Omit<CodeAction, "edit"> & { readonly edits: readonly Edit[] };

function quickFixes({ findings, text }: OpenDocument, { start, end }: Span): Draft[] {
  return findings.flatMap((finding) =>
    finding.fix && finding.start <= end && start <= finding.end
      ? {
          ...finding.fix,
          kind: CodeActionKind.QuickFix,
          diagnostics: [toProtocolDiagnostic(finding, text)],
          isPreferred: true,
        }
      : [],
  );
}

function fixAll({ findings, scope, settings }: OpenDocument): Draft[] {
  const { source } = scope.index.document;
  let text = applyFixes(source, findings);
  for (let round = 1, last = source; text !== last && round < MAX_FIX_ROUNDS; round++) {
    const index = indexDocument(parse(text, settings.parseOptions));
    last = text;
    text = applyFixes(text, lintScope(new Scope(index, scope.path, scope.workspace), settings.lint));
  }
  return text === source ? [] : [{ title: "Fix all mdfix findings", kind: FIX_ALL, edits: smallEdits(source, text) }];
}

function refactorings({ index: { document }, settings }: OpenDocument, { start }: Span): Draft[] {
  return REFACTORINGS.flatMap((refactoring) => refactoring({ document, offset: start, settings })).map(
    ({ title, text }) => ({ title, kind: CodeActionKind.RefactorRewrite, edits: smallEdits(document.source, text) }),
  );
}

/** The actions for a selection, of the kinds in `only` or else of all. */
export function codeActions(
  document: OpenDocument,
  selection: Span,
  only: readonly string[] | undefined,
  toWorkspaceEdit: (edits: Map<string, TextEdit[]>) => WorkspaceEdit,
): CodeAction[] {
  const wants = (kind: string): boolean =>
    !only?.length || only.some((wanted) => wanted === "" || `${kind}.`.startsWith(`${wanted}.`));
  const { text } = document;
  return [
    ...(wants(CodeActionKind.QuickFix) ? quickFixes(document, selection) : []),
    ...(wants(CodeActionKind.RefactorRewrite) ? refactorings(document, selection) : []),
    ...(wants(FIX_ALL) ? fixAll(document) : []),
  ].map(({ edits, ...action }) => ({
    ...action,
    edit: toWorkspaceEdit(new Map([[text.uri, textEditsOf(text, edits)]])),
  }));
}
