import { matchDelimiters } from "../../../parse/delimiters";
import type { InlineRule } from "../../../parse/dialect";
import type { Bracket, InlineParser } from "../../../parse/inline-parser";
import { labelEnd, MAX_LABEL_LENGTH, normalizeLabel, readUrl, titleEnd } from "../../../parse/link-parts";
import { CARET, CLOSE_PAREN, codeAt, OPEN_BRACKET, OPEN_PAREN, skipWhitespace } from "../../../text/characters";
import type { Target } from "../../../tree/inline";

/** What follows a link's text, and where that ends. */
export interface Tail extends Target {
  readonly end: number;
}

function push(start: number, contentStart: number, parser: InlineParser): number {
  if (parser.bracket) parser.bracket.holdsBracket = true;
  parser.bracket = { start, contentStart, previous: parser.bracket, holdsBracket: false };
  return contentStart;
}

/** `[` */
export const openBracket: InlineRule = (start, parser) => push(start, start + 1, parser);

/** Pandoc's `^[a note]` */
export const openInlineNote: InlineRule = (start, parser) =>
  codeAt(parser.text, start + 1) === OPEN_BRACKET ? push(start, start + 2, parser) : -1;

/** `![` */
export const openImage: InlineRule = (start, parser) => {
  const { text, document } = parser;
  const isFootnote = codeAt(text, start + 2) === CARET && document.syntax.extensions.footnotes;
  return codeAt(text, start + 1) === OPEN_BRACKET && !isFootnote ? push(start, start + 2, parser) : -1;
};

/** `(url "title")` */
export function readInlineTail(text: string, start: number): Tail | undefined {
  const written = codeAt(text, start) === OPEN_PAREN ? readUrl(text, skipWhitespace(text, start + 1)) : undefined;
  if (!written) return undefined;
  const titleStart = skipWhitespace(text, written.end);
  const afterTitle = titleStart > written.end ? titleEnd(text, titleStart) : -1;
  const paren = afterTitle < 0 ? titleStart : skipWhitespace(text, afterTitle);
  if (codeAt(text, paren) !== CLOSE_PAREN) return undefined;
  const title = afterTitle < 0 ? undefined : text.slice(titleStart, afterTitle);
  return { form: "inline", label: "", destination: { url: written.url, title }, end: paren + 1 };
}

/** `[label]`, `[]` or nothing. */
export function readReferenceTail(
  bracket: Bracket,
  closer: number,
  { text, document }: InlineParser,
  takesLabel = true,
): Tail {
  const afterLabel = takesLabel ? labelEnd(text, closer + 1) : -1;
  const form = afterLabel < 0 ? "shortcut" : afterLabel === closer + 3 ? "collapsed" : "full";
  const label = form === "full" ? text.slice(closer + 2, afterLabel - 1) : text.slice(bracket.contentStart, closer);
  const canBeDefined = form === "full" || (!bracket.holdsBracket && label.length <= MAX_LABEL_LENGTH);
  const definition = canBeDefined ? document.definitions.get(normalizeLabel(label)) : undefined;
  return { form, label, destination: definition?.destination, end: Math.max(afterLabel, closer + 1) };
}

/** Gives up the emphasis marks after `start`, which stay text. */
export function dropDelimitersAfter(start: number, parser: InlineParser): void {
  while (parser.delimiter && parser.delimiter.start > start) parser.delimiter = parser.delimiter.previous;
  if (parser.delimiter) parser.delimiter.next = undefined;
}

/** Notes brackets that are text for want of a definition. Parsing goes on after the first `]`. */
export function addBrackets(
  { start, contentStart }: Bracket,
  closer: number,
  tail: Tail,
  parser: InlineParser,
): number {
  const brackets = parser.add("brackets", start, tail.end, contentStart - start, tail.end - closer);
  brackets.target = tail;
  brackets.isOverlay = true;
  return closer + 1;
}

/** `[^label]`. What looked like markup in the label is none. */
export function addFootnoteReference(start: number, end: number, parser: InlineParser): number {
  const { inlines } = parser;
  while (inlines.length > 0 && inlines[inlines.length - 1]!.start > start) inlines.pop();
  dropDelimitersAfter(start, parser);
  return parser.add("footnoteReference", start, end, 2, 1).end;
}

/** The `]` of a link, image or footnote reference. */
export const closeBracket: InlineRule = (closer, parser) => {
  const { bracket, text } = parser;
  if (!bracket) return -1;
  parser.bracket = bracket.previous;
  const { start, contentStart } = bracket;
  const isImage = contentStart - start === 2;
  if (!isImage && start < parser.linksStartFrom) return -1;

  const tail = readInlineTail(text, closer + 1) ?? readReferenceTail(bracket, closer, parser);
  if (tail.destination) {
    matchDelimiters(parser, start);
    parser.add(isImage ? "image" : "link", start, tail.end, contentStart - start, tail.end - closer).target = tail;
    if (!isImage) parser.linksStartFrom = start;
    return tail.end;
  }
  const isFootnote = text.charCodeAt(contentStart) === CARET && closer > contentStart + 1;
  if (isFootnote && parser.document.syntax.extensions.footnotes) return addFootnoteReference(start, closer + 1, parser);
  return addBrackets(bracket, closer, tail, parser);
};
