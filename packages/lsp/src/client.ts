// Answers in the forms that a client has said it understands.
import {
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Session } from "./session/session";

/** With versions, the editor rejects edits to a text that has changed since. */
export function workspaceEditFor(
  client: ClientCapabilities,
  session: Session,
  byUri: ReadonlyMap<string, TextEdit[]>,
): WorkspaceEdit {
  if (!client.workspace?.workspaceEdit?.documentChanges) return { changes: Object.fromEntries(byUri) };
  const versionOf = (uri: string): number | null => session.versionOf(uri) ?? null;
  return {
    documentChanges: [...byUri].map(([uri, edits]) => ({ textDocument: { uri, version: versionOf(uri) }, edits })),
  };
}

/** Its one argument is a workspace edit, which the server sends back to be applied. */
export const APPLY_EDIT = "mdfix.applyEdit";

/** An action for a client that knows only commands. */
export function asCommand({ title, edit }: CodeAction): Command {
  return { title, command: APPLY_EDIT, arguments: [edit] };
}
