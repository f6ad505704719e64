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
import { CODE_ACTION_KINDS, codeActions } from "./features/code-actions";
import { complete, TRIGGER_CHARACTERS } from "./features/completion";
import { documentLinks } from "./features/document-links";
import { foldingRanges } from "./features/folding";
import { formatDocument } from "./features/formatting";
import { hover } from "./features/hover";
import { findDefinition, findReferences, prepareRename, renameAt } from "./features/navigation";
import { outline } from "./features/outline";
import { WorkspaceSymbols } from "./features/workspace-symbols";
import type { Messages } from "./session/messages";
import type { OpenDocument } from "./session/open-document";
import { spanOf } from "./session/protocol";
import type { Session } from "./session/session";

/** Answers the editor's requests, and returns what it can answer. */
export function answerRequests(
  connection: Connection,
  session: Session,
  messages: Messages,
  client: ClientCapabilities,
): ServerCapabilities {
  /** A request about a document that is not open has no result. */
  const forDocument =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (document: OpenDocument, params: Params) => Result,
    ) =>
    (params: Params): Result | null => {
      session.refresh();
      const document = session.documentAt(params.textDocument.uri);
      return document ? answer(document, params) : null;
    };
  const atCursor = <Params extends TextDocumentPositionParams, Result>(
    answer: (document: OpenDocument, offset: number, params: Params) => Result,
  ): ((params: Params) => Result | null) =>
    forDocument((document, params: Params) => answer(document, document.text.offsetAt(params.position), params));

  /** With versions, the editor rejects edits to a text that has changed since. */
  function toWorkspaceEdit(byUri: Map<string, TextEdit[]>): WorkspaceEdit {
    if (!client.workspace?.workspaceEdit?.documentChanges) return { changes: Object.fromEntries(byUri) };
    const versionOf = (uri: string): number | null => session.versionOf(uri) ?? null;
    return {
      documentChanges: [...byUri].map(([uri, edits]) => ({ textDocument: { uri, version: versionOf(uri) }, edits })),
    };
  }

  const showsMarkdown = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? true;
  const markup = showsMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText;
  const symbols = new WorkspaceSymbols(session);

  connection.onDocumentFormatting(forDocument((document) => formatDocument(document, messages)));
  connection.onDocumentRangeFormatting(forDocument((document, { range }) => formatDocument(document, messages, range)));
  connection.onDefinition(atCursor((document, offset) => findDefinition(document, offset, session)));
  connection.onReferences(
    atCursor((document, offset, { context }) => findReferences(document, offset, context.includeDeclaration, session)),
  );
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRenameRequest(
    atCursor((document, offset, { newName }) => {
      const edits = renameAt(document, offset, newName, session);
      return edits ? toWorkspaceEdit(edits) : null;
    }),
  );
  connection.onHover(atCursor((document, offset) => hover(document, offset, markup)));
  connection.onCompletion(atCursor(complete));
  connection.onDocumentLinks(forDocument((document) => documentLinks(document, session)));
  connection.onDocumentSymbol(forDocument(({ index, text }) => outline(index, text)));
  connection.onFoldingRanges(forDocument(({ index }) => foldingRanges(index)));
  connection.onCodeAction(
    forDocument((document, { range, context }) =>
      codeActions(document, spanOf(document.text, range), context.only, toWorkspaceEdit),
    ),
  );
  connection.onWorkspaceSymbol(({ query }) => {
    session.refresh();
    return symbols.find(query);
  });

  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: { prepareProvider: true },
    hoverProvider: true,
    completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
    documentLinkProvider: { resolveProvider: false },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
    workspaceSymbolProvider: true,
  };
}
