import type { Line } from "../../tree/line";
import { takeFootnoteMarker } from "../commonmark/footnote-definition";
import { CODE_INDENT } from "../indentation";
import type { BlockParser } from "../parser";
import type { BlockRule } from "../rules";
import { indentedExtent } from "./extent";
import { closesDiv } from "./fenced-div";

const NOTE_MARKER = /^\[\^[^\]\s]+\]/;

/** `[^label]: text`. A line that starts with a note's label ends it, with or without a colon. */
export const pandocFootnoteDefinition: BlockRule = (line, parser) => {
  const first = line.copy();
  const note = line.indent < CODE_INDENT ? takeFootnoteMarker(line) : undefined;
  if (!note) return false;
  const continues = indentedExtent(
    first,
    CODE_INDENT,
    parser,
    (next) => NOTE_MARKER.test(next.text) || closesDiv(next, parser),
  );
  return parser.openContainer(note, line, continues);
};

/** Whether the line is a note's first and follows a space, which Pandoc counts as indentation: `[^1]: # of items`. */
export function isSetOffFromNoteMarker(line: Line, parser: BlockParser): boolean {
  const { kind, firstLine } = parser.containerOf(line);
  return kind === "footnoteDefinition" && firstLine === line.index && line.source[line.start - 1] !== ":";
}
