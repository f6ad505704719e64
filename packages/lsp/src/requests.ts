import {
  type ClientCapabilities,
  type Connection,
  MarkupKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { APPLY_EDIT, asCommand, workspaceEditFor } from "./client";
import { CODE_ACTION_KINDS, codeActions } from "./features/code-actions";
import { complete, TRIGGER_CHARACTERS } from "./features/completion";
import { DOCUMENT_INFO, documentInfo } from "./features/document-info";
import { documentLinks } from "./features/document-links";
import { foldingRanges } from "./features/folding";
import { formatDocument } from "./features/formatting";
import { highlights, linkedRanges } from "./features/highlights";
import { hover } from "./features/hover";
import { editsForMoves } from "./features/moves";
import { findDefinition, findReferences, prepareRename, renameAt } from "./features/navigation";
import { indentNewLine } from "./features/new-line";
import { flatOutline, outline } from "./features/outline";
import { semanticTokens, TOKEN_LEGEND } from "./features/semantic-tokens";
import { WorkspaceSymbols } from "./features/workspace-symbols";
import type { Messages } from "./session/messages";
import type { OpenDocument } from "./session/open-document";
import { spanOf } from "./session/protocol";
import type { Session } from "./session/session";

const ANY_FILE_OR_FOLDER = { filters: [{ scheme: "file", pattern: { glob: "**/*" } }] };

/** Answers the editor's requests. */
export function answerRequests(
  connection: Connection,
  session: Session,
  messages: Messages,
  client: ClientCapabilities,
): void {
  /** A request about a document that is not open has no result. */
  const forDocument =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (document: OpenDocument, params: Params) => Result,
    ) =>
    (params: Params): Result | null => {
      session.glance();
      const document = session.documentAt(params.textDocument.uri);
      return document ? answer(document, params) : null;
    };
  const atCursor = <Params extends TextDocumentPositionParams, Result>(
    answer: (document: OpenDocument, offset: number, params: Params) => Result,
  ): ((params: Params) => Result | null) =>
    forDocument((document, params: Params) => answer(document, document.text.offsetAt(params.position), params));
  const toWorkspaceEdit = (byUri: Map<string, TextEdit[]>): WorkspaceEdit => workspaceEditFor(client, session, byUri);

  const { hover: hovers, documentSymbol, codeAction } = client.textDocument ?? {};
  const showsMarkdown = hovers?.contentFormat?.includes(MarkupKind.Markdown) ?? true;
  const markup = showsMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText;
  const outlineOf = documentSymbol?.hierarchicalDocumentSymbolSupport ? outline : flatOutline;
  const symbols = new WorkspaceSymbols(session);

  connection.onDocumentFormatting(forDocument((document) => formatDocument(document, messages)));
  connection.onDocumentRangeFormatting(forDocument((document, { range }) => formatDocument(document, messages, range)));
  connection.onDocumentOnTypeFormatting(
    forDocument((document, { position, ch }) => (ch === "\n" ? indentNewLine(document, position) : [])),
  );
  connection.onDefinition(atCursor((document, offset) => findDefinition(document, offset, session)));
  connection.onReferences(
    atCursor((document, offset, { context }) => findReferences(document, offset, context.includeDeclaration, session)),
  );
  connection.onDocumentHighlight(atCursor(highlights));
  connection.languages.onLinkedEditingRange(atCursor(linkedRanges));
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRenameRequest(
    atCursor((document, offset, { newName }) => {
      const edits = renameAt(document, offset, newName, session);
      return edits ? toWorkspaceEdit(edits) : null;
    }),
  );
  connection.workspace.onWillRenameFiles(({ files }) => {
    session.refresh();
    const edits = editsForMoves(files, session, messages);
    return edits.size > 0 ? toWorkspaceEdit(edits) : null;
  });
  connection.onHover(atCursor((document, offset) => hover(document, offset, markup)));
  connection.onCompletion(atCursor(complete));
  connection.onDocumentLinks(forDocument((document) => documentLinks(document, session)));
  connection.onDocumentSymbol(forDocument(({ index, text }) => outlineOf(index, text)));
  connection.onFoldingRanges(forDocument(({ index }) => foldingRanges(index)));
  connection.languages.semanticTokens.on(forDocument(({ index, text }) => semanticTokens(index, text)));
  connection.onCodeAction(
    forDocument((document, { range, context }) => {
      const actions = codeActions(document, spanOf(document.text, range), context.only, toWorkspaceEdit);
      return codeAction?.codeActionLiteralSupport ? actions : actions.map(asCommand);
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_EDIT && edit) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  connection.onRequest(
    DOCUMENT_INFO,
    forDocument((document) => documentInfo(document, session)),
  );
  connection.onWorkspaceSymbol(({ query }) => {
    session.glance();
    return symbols.find(query);
  });
}

/** What the server offers to this client. */
export function capabilitiesFor({ textDocument: asks = {}, workspace }: ClientCapabilities): ServerCapabilities {
  const hasActionLiterals = asks.codeAction?.codeActionLiteralSupport !== undefined;
  return {
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: workspace?.fileOperations?.willRename ? { willRename: ANY_FILE_OR_FOLDER } : undefined,
    },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: asks.onTypeFormatting && { firstTriggerCharacter: "\n" },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: asks.documentHighlight && true,
    linkedEditingRangeProvider: asks.linkedEditingRange && true,
    renameProvider: asks.rename?.prepareSupport ? { prepareProvider: true } : true,
    hoverProvider: true,
    completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
    documentLinkProvider: { resolveProvider: false },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: asks.semanticTokens && { legend: TOKEN_LEGEND, full: true },
    codeActionProvider: hasActionLiterals ? { codeActionKinds: CODE_ACTION_KINDS } : true,
    executeCommandProvider: hasActionLiterals ? undefined : { commands: [APPLY_EDIT] },
    diagnosticProvider: asks.diagnostic && {
      identifier: "mdfix",
      interFileDependencies: true,
      workspaceDiagnostics: true,
    },
    workspaceSymbolProvider: true,
  };
}
