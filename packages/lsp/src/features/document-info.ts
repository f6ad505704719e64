import { RequestType, type TextDocumentIdentifier } from "vscode-languageserver";
import type { OpenDocument } from "../session/open-document";
import type { Session } from "../session/session";

/** How a document is read, and which files say so. */
interface DocumentInfo {
  readonly flavor: string;
  readonly reason: string | undefined;
  readonly site: { readonly name: string; readonly uri: string | undefined } | undefined;
  readonly settingsUri: string | undefined;
}

/** Our own request, for an editor's status bar. */
export const DOCUMENT_INFO = new RequestType<{ textDocument: TextDocumentIdentifier }, DocumentInfo | null, void>(
  "mdfix/documentInfo",
);

/** The answer to `DOCUMENT_INFO`. */
export function documentInfo({ index, settingsPath }: OpenDocument, session: Session): DocumentInfo {
  const { reason, site, file } = session.host.explainSettings?.(settingsPath) ?? {};
  const uriOf = (path: string | undefined): string | undefined => path && session.uriOf(path);
  return {
    flavor: index.document.syntax.flavor,
    reason,
    site: site && { name: site.name, uri: uriOf(site.file) },
    settingsUri: uriOf(file),
  };
}
