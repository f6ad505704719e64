import type { Position, TextEdit } from "vscode-languageserver";
import { blocksAt } from "../refactorings/blocks-at";
import type { OpenDocument } from "../session/open-document";

const withoutSpaces = (prefix: string): string => prefix.replace(/[ \t]/g, "");

/** After a line break in a list item's text, indents the new line to that text. It adds no marker. */
export function indentNewLine({ index: { document } }: OpenDocument, { line }: Position): TextEdit[] {
  const { source, lineStarts } = document;
  const [aboveStart, lineStart] = [lineStarts[line - 1], lineStarts[line]];
  if (aboveStart === undefined || lineStart === undefined) return [];
  const blocks = blocksAt(document, aboveStart);
  const above = blocks.at(-1);
  if (above?.kind !== "paragraph" || !blocks.some(({ kind }) => kind === "listItem")) return [];

  const typed = source.slice(lineStart, lineStarts[line + 1]);
  const written = /^[ \t>]*/.exec(typed)![0];
  // The editor may have started the next item, or the break may stand before another block.
  if (typed.slice(written.length).trim() !== "" && above.lastLine < line) return [];
  const wanted = source.slice(lineStarts[above.firstLine], above.start).replace(/[^\t>]/g, " ");
  if (wanted === written || withoutSpaces(wanted) !== withoutSpaces(written)) return [];
  return [{ range: { start: { line, character: 0 }, end: { line, character: written.length } }, newText: wanted }];
}
