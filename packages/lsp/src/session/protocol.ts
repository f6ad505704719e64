// Between our paths and offsets, and the protocol's URIs and positions.
import type { Edit } from "@mdfix/lint";
import type { Span } from "@mdfix/lint/internal";
import type { Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";

/** Nothing for a document that is no file, such as an untitled one. */
export function pathOfUri(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  const { authority, path } = URI.parse(uri);
  if (authority !== "" && authority !== "localhost") return `//${authority}${path}`;
  // Editors disagree on the case of a drive's letter.
  return path.replace(/^\/([a-z]:)/i, (_, drive: string) => drive.toUpperCase()).replace(/(?<=[^:/])\/$/, "");
}

/** The `file:` URI of an absolute path. */
export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}

/** From offsets to lines and characters. */
export function rangeOf(text: TextDocument, { start, end }: Span): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

/** From lines and characters to offsets. */
export function spanOf(text: TextDocument, { start, end }: Range): Span {
  return { start: text.offsetAt(start), end: text.offsetAt(end) };
}

/** Edits as the protocol sends them. */
export function textEditsOf(text: TextDocument, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(text, edit), newText: edit.text }));
}
