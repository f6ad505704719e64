import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { takeFootnoteMarker } from "../commonmark/footnote-definition";
import { indentedExtent } from "./extent";
import { closesDiv } from "./fenced-div";

const NOTE_MARKER = /^\[\^[^\]\s]+\]/;

/** `[^label]: text`. A line that starts with a note's label ends it, with or without a colon. */
export const pandocFootnoteDefinition: BlockRule = (line, parser) => {
  const first = line.copy();
  const note = line.indent < CODE_INDENT ? takeFootnoteMarker(line, true) : undefined;
  if (!note) return false;
  const continues = indentedExtent(
    first,
    CODE_INDENT,
    parser,
    (next) => NOTE_MARKER.test(next.text) || closesDiv(next, parser),
  );
  return parser.openContainer(note, line, continues);
};
