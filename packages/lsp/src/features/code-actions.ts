import { parse } from "@mdfix/core";
import { applyFixes, type Diagnostic, type Edit } from "@mdfix/lint";
import { indexDocument, lintScope, Scope, type Span } from "@mdfix/lint/internal";
import { type CodeAction, CodeActionKind, type TextEdit, type WorkspaceEdit } from "vscode-languageserver";
import { toggleFootnoteForm } from "../refactorings/footnotes";
import { linkToHeading } from "../refactorings/heading-links";
import { toggleLinkForm } from "../refactorings/links";
import { convertList } from "../refactorings/list-kinds";
import { toggleListSpacing } from "../refactorings/lists";
import type { Refactoring } from "../refactorings/refactoring";
import { tableActions } from "../refactorings/tables";
import type { OpenDocument } from "../session/open-document";
import { textEditsOf } from "../session/protocol";
import { smallEdits } from "../small-edits";
import { toProtocolDiagnostic } from "./diagnostics";
import { ignoreOnLine } from "./ignore-line";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.mdfix`;
/** The kinds that `codeActions` can return. */
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

const REFACTORINGS: readonly Refactoring[] = [
  toggleLinkForm,
  linkToHeading,
  toggleFootnoteForm,
  tableActions,
  toggleListSpacing,
  convertList,
];

/** One fix can uncover another. The bound is for fixes that undo each other. */
const MAX_FIX_ROUNDS = 10;

/** An action whose edits are still offsets. */
type Draft = Omit<CodeAction, "edit"> & { readonly edits: readonly Edit[] };

/** Each way to ignore a finding is tried on a parse of its own, and a selection may hold thousands. */
const MAX_IGNORE_ACTIONS = 5;

function quickFixes({ findings, text, index, settings }: OpenDocument, { start, end }: Span): Draft[] {
  const selected = findings.filter((finding) => finding.start <= end && start <= finding.end);
  const draft = (finding: Diagnostic, title: string, edits: readonly Edit[], isPreferred = false): Draft => ({
    title,
    edits,
    kind: CodeActionKind.QuickFix,
    diagnostics: [toProtocolDiagnostic(finding, text)],
    isPreferred,
  });
  const fixes = selected.flatMap((finding) => {
    const { title, edits, isUnsafe } = finding.fix ?? {};
    return edits ? draft(finding, isUnsafe ? `${title} (unsafe)` : title!, edits, !isUnsafe) : [];
  });
  const oneOfEach = new Map(selected.map((finding) => [`${finding.line} ${finding.code}`, finding]));
  const ignores = [...oneOfEach.values()].slice(0, MAX_IGNORE_ACTIONS).flatMap((finding) => {
    const edit = ignoreOnLine(finding, index.document, settings.parseOptions);
    return edit ? draft(finding, `Ignore ${finding.code} on this line`, [edit]) : [];
  });
  return [...fixes, ...ignores];
}

function fixAll({ findings, scope, settings }: OpenDocument): Draft[] {
  const { source } = scope.index.document;
  let text = applyFixes(source, findings);
  for (let round = 1, last = source; text !== last && round < MAX_FIX_ROUNDS; round++) {
    const index = indexDocument(parse(text, settings.parseOptions), scope.page?.rules);
    last = text;
    text = applyFixes(text, lintScope(new Scope(index, scope.path, scope.workspace), settings.lint));
  }
  return text === source ? [] : [{ title: "Fix all mdfix findings", kind: FIX_ALL, edits: smallEdits(source, text) }];
}

function refactorings({ index, settings }: OpenDocument, { start }: Span): Draft[] {
  const { document } = index;
  return REFACTORINGS.flatMap((refactoring) => refactoring({ document, index, offset: start, settings })).map(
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
