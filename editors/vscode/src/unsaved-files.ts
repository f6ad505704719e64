import { workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

/** Bibliographies and a site's settings, which a rename can change too. */
const DATA_FILE = /\.(?:bib|bibtex|biblatex|json|ris|toml|ya?ml|[cm]?[jt]s)$/i;

/**
 * The server is sent only Markdown, and reads the rest from disk. For the time of a request it gets the unsaved text of
 * those files too, or its edits would miss their places.
 */
export async function withUnsavedFiles<Result>(
  client: LanguageClient,
  request: () => Result | Thenable<Result>,
): Promise<Result> {
  const unsaved = workspace.textDocuments
    .filter(({ isDirty, uri }) => isDirty && uri.scheme === "file" && DATA_FILE.test(uri.path))
    .map((document) => client.code2ProtocolConverter.asOpenTextDocumentParams(document));
  for (const params of unsaved) await client.sendNotification("textDocument/didOpen", params);
  try {
    return await request();
  } finally {
    for (const { textDocument } of unsaved) {
      await client.sendNotification("textDocument/didClose", { textDocument: { uri: textDocument.uri } });
    }
  }
}
