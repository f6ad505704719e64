import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT, isIndentedAsCode } from "../../parse/indentation";
import { CARET, codeAt, matchEnd } from "../../text/characters";
import type { FootnoteDefinition } from "../../tree/blocks";
import { createContainer } from "../../tree/build";
import type { Line } from "../../tree/line";

const MARKER = /\[\^[^\] \t\r\n]+\]:/y;

/** Reads `[^label]:` and takes it off the line, with the spaces after it. */
export function takeFootnoteMarker(line: Line, indentsFirstLine = false): FootnoteDefinition | undefined {
  const end = codeAt(line.source, line.start + 1) === CARET ? matchEnd(MARKER, line.source, line.start) : -1;
  if (end < 0) return undefined;
  const marker = line.source.slice(line.start, end);
  const note = createContainer("footnoteDefinition", line, marker, line.indent + marker.length + 1, CODE_INDENT);
  note.indentsFirstLine = indentsFirstLine;
  line.stripMarker(marker.length).stripIndent(Infinity);
  return note;
}

function continuesFootnote(line: Line): boolean {
  // On GitHub a blank line ends the note unless it is empty: spaces or a `>` on it count.
  if (line.indent < CODE_INDENT) return line.isBlank && line.indent + line.column === 0;
  line.stripIndent(CODE_INDENT);
  return true;
}

/** `[^label]: text` */
export const footnoteDefinition: BlockRule = (line, parser) => {
  const note = isIndentedAsCode(line, parser) ? undefined : takeFootnoteMarker(line);
  if (!note) return false;
  return parser.openContainer(note, line, (next) => {
    if (continuesFootnote(next)) return true;
    // The printer would drop the spaces that end this note.
    if (
      next.isBlank &&
      next.depth > 0 &&
      /^[ \t]+$/.test(next.source.slice(parser.document.lineStarts[next.index], next.end))
    )
      parser.keepInPlace(note.start, next.end + 1);
    return false;
  });
};
