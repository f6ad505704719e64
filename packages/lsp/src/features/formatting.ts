import { LSPErrorCodes, type Range, ResponseError, type TextEdit } from "vscode-languageserver";
import type { LineRange } from "../host";
import type { Messages } from "../session/messages";
import type { OpenDocument } from "../session/open-document";
import { textEditsOf } from "../session/protocol";
import { smallEdits } from "../small-edits";

/** A selection of whole lines ends at the start of the next. */
function linesOf({ start, end }: Range): LineRange {
  const endsAtLineStart = end.character === 0 && end.line > start.line;
  return { startLine: start.line + 1, endLine: endsAtLineStart ? end.line : end.line + 1 };
}

/** The edits that format the document, or the blocks in `range`. Rejects if it is edited meanwhile. */
export async function formatDocument(document: OpenDocument, messages: Messages, range?: Range): Promise<TextEdit[]> {
  const { text, settings } = document;
  const before = text.getText();
  const after = (await settings.format?.(before, range && linesOf(range), messages.warn, messages.inform)) ?? before;
  if (text.getText() !== before) {
    throw new ResponseError(LSPErrorCodes.ContentModified, "The document changed while it was being formatted");
  }
  return textEditsOf(text, smallEdits(before, after));
}
