import { CARET, codeAt, matchEnd } from "../../characters";
import { FootnoteDefinition } from "../../tree/blocks";
import type { Line } from "../../tree/line";
import { CODE_INDENT, isIndentedAsCode } from "../indentation";
import type { BlockRule } from "../rules";

const MARKER = /\[\^[^\] \t\r\n]+\]:/y;

/** Reads `[^label]:` and takes it off the line. */
export function takeFootnoteMarker(line: Line): FootnoteDefinition | undefined {
  const end = codeAt(line.source, line.start + 1) === CARET ? matchEnd(MARKER, line.source, line.start) : -1;
  if (end < 0) return undefined;
  const marker = line.source.slice(line.start, end);
  const note = new FootnoteDefinition(line, marker, line.indent + marker.length + 1, CODE_INDENT);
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
  return note !== undefined && parser.openContainer(note, line, continuesFootnote);
};
