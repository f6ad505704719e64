import { readAttributes } from "../../../parse/attributes";
import type { InlineRule } from "../../../parse/dialect";
import type { Bracket, InlineParser } from "../../../parse/inline-parser";
import { labelEnd, normalizeLabel } from "../../../parse/link-parts";
import { CARET, codeAt, matchEnd, OPEN_PAREN, skipWhitespace } from "../../../text/characters";
import {
  addBrackets,
  addFootnoteReference,
  dropDelimitersAfter,
  readInlineTail,
  readReferenceTail,
  type Tail,
} from "../../commonmark/inlines/link";
import { takeAttributes } from "./attributes";

/** A URL may hold spaces, and parentheses if they balance. */
const LOOSE_URL = /(?:[^()\\ \t\n]|\\.|\((?:[^()]|\([^()]*\))*\)|[ \t\n]+(?=[^"')\s])){0,2000}/y;
const TITLE = /"(?:[^"]|"(?![ \t\n]*\))){0,2000}"|'(?:[^']|'(?![ \t\n]*\))){0,2000}'/y;

function readLooseTail(start: number, parser: InlineParser): Tail | undefined {
  const { text } = parser;
  if (codeAt(text, start) !== OPEN_PAREN || parser.finder.find(")", start) < 0) return undefined;
  const urlStart = skipWhitespace(text, start + 1);
  const urlEnd = matchEnd(LOOSE_URL, text, urlStart);
  const titleStart = skipWhitespace(text, urlEnd);
  const titleEnd = matchEnd(TITLE, text, titleStart);
  const paren = titleEnd < 0 ? titleStart : skipWhitespace(text, titleEnd);
  if (text[paren] !== ")") return undefined;
  const url = text.slice(urlStart, urlEnd).replace(/[ \t\n]+/g, " ");
  const title = titleEnd < 0 ? undefined : text.slice(titleStart, titleEnd);
  return { form: "inline", label: "", destination: { url, title }, end: paren + 1 };
}

/** `[text] [label]` */
function readSpacedTail(start: number, { text, document }: InlineParser): Tail | undefined {
  const labelStart = document.syntax.extensions.spacedReferenceLinks ? skipWhitespace(text, start) : start;
  const end = labelStart > start ? labelEnd(text, labelStart) : -1;
  if (end < 0) return undefined;
  const label = text.slice(labelStart + 1, end - 1);
  const destination = document.definitions.get(normalizeLabel(label))?.destination;
  return destination && { form: "full", label, destination, end };
}

function isFootnoteLabel({ contentStart }: Bracket, closer: number, { text, document }: InlineParser): boolean {
  return document.syntax.extensions.footnotes && /^\^\S+$/.test(text.slice(contentStart, closer));
}

/** The `]` of a link, image, span, inline note or footnote reference. */
export const pandocCloseBracket: InlineRule = (closer, parser) => {
  const { bracket, text } = parser;
  if (!bracket) return -1;
  parser.bracket = bracket.previous;
  const { start, contentStart } = bracket;
  const { extensions } = parser.document.syntax;
  const opening = contentStart - start;
  dropDelimitersAfter(start, parser);

  if (text.charCodeAt(start) === CARET) return parser.add("inlineNote", start, closer + 1, opening, 1).end;
  if (isFootnoteLabel(bracket, closer, parser)) return addFootnoteReference(start, closer + 1, parser);
  if (opening === 1 && extensions.bracketedSpans && readAttributes(text, closer + 1)) {
    return takeAttributes(parser.add("span", start, closer + 1, 1).end, parser);
  }
  const isBeforeNote = text.startsWith("[^", closer + 1) || text.startsWith("[@", closer + 1);
  const tail =
    readInlineTail(text, closer + 1) ??
    readLooseTail(closer + 1, parser) ??
    readSpacedTail(closer + 1, parser) ??
    readReferenceTail(bracket, closer, parser, !isBeforeNote);
  if (!tail.destination) return addBrackets(bracket, closer, tail, parser);
  parser.add(opening === 2 ? "image" : "link", start, tail.end, opening, tail.end - closer).target = tail;
  return takeAttributes(tail.end, parser);
};
