import { isUnknownText } from "../../parse/paragraph";
import { isDefinition } from "../../tree/gaps";
import type { Doubt } from "./keep-doubtful";

// To the parser a definition is a part of a paragraph, and to a renderer a container. They agree on a plain term above
// plain text, with further blocks indented below a blank line.

/** A definition in an item, with no term, or with a note in it or a line that is not indented. */
const isOddDefinition: Doubt = ({ kind, parent, previous, next }) =>
  kind === "definition" &&
  (parent!.kind === "listItem" ||
    !previous ||
    !/^(?:paragraph|marker|definition)$/.test(previous.kind) ||
    (!!next &&
      (next.continuesParagraph
        ? next.kind === "paragraph" || isUnknownText(next)
        : next.indent > 0 && isDefinition(next))));

/** A term below other lines of its paragraph, or a definition whose text is foreign, unless that is one line above the next. */
const isOddMarker: Doubt = (block) => {
  if (block.kind !== "marker") return false;
  if (block.role === "term") return block.continuesParagraph && block.previous!.kind !== "definition";
  if (block.lines.length === 1 && block.next?.kind === "definition") return false;
  return block.role === "text" && block.lines.some(({ text }) => /^:(?:\s|$)/.test(text));
};

/** A further paragraph of a definition, with a line that is not indented. */
const goesOnLazily: Doubt = (block) =>
  block.kind === "paragraph" &&
  block.indent > 0 &&
  block.previous?.kind === "definition" &&
  block.lines.some(({ indent }) => indent === 0);

/** A marker right below a definition's text, in it: `: a⏎··- b`. */
const MARKER_IN_DEFINITION = /^[ >]*[:~][ \t].*\n(?:[ \t>].*\n)*?[ \t>]+(?:[-+*:]|\d+\.)\s/gm;

/** A colon below a blank line that is bare or indented, or below a line of spaces. */
const LIKE_A_LOOSE_DEFINITION = /.\n(?:[ \t]+\n+ *:\s|\n+ +:\s|\n+: *$)/gm;

/** The doubts of a renderer that has definition lists, where the parser has no rules of its own for them. */
export const ODD_DEFINITIONS: readonly Doubt[] = [
  isOddDefinition,
  isOddMarker,
  goesOnLazily,
  MARKER_IN_DEFINITION,
  LIKE_A_LOOSE_DEFINITION,
];
