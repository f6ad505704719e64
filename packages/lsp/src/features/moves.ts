import { planMoves } from "@mdfix/lint/internal";
import type { FileRename, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { documentsAround } from "../names/search";
import type { Messages } from "../session/messages";
import { pathOfUri, textEditsOf } from "../session/protocol";
import type { Session } from "../session/session";

const MAX_NAMED_LINKS = 5;

/** The edits that keep links whole when files and folders move. They are made first, so they name the old URIs. */
export function editsForMoves(
  renames: readonly FileRename[],
  session: Session,
  messages: Messages,
): Map<string, TextEdit[]> {
  const moves = renames.flatMap(({ oldUri, newUri }) => {
    const [from, to] = [pathOfUri(oldUri), pathOfUri(newUri)];
    return from === undefined || to === undefined || from === to ? [] : { from, to };
  });
  if (moves.length === 0) return new Map();
  const { files, stuck } = planMoves(moves, documentsAround(moves[0]!.from, session), session.files);
  if (stuck.length > 0) {
    const named = stuck.slice(0, MAX_NAMED_LINKS).map(({ newPath, line, message }) => `${newPath}:${line}: ${message}`);
    const more = stuck.length > named.length ? `; and ${stuck.length - named.length} more` : "";
    messages.warnAgain(`not every link could follow. ${named.join("; ")}${more}`);
  }
  return new Map(
    files.map(({ path, source, edits }) => {
      const text = session.bufferOf(path) ?? TextDocument.create(session.uriOf(path), "", 0, source);
      return [text.uri, textEditsOf(text, edits)];
    }),
  );
}
