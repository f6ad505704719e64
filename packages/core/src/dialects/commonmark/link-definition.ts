import { labelEnd, normalizeLabel, readUrl, titleEnd } from "../../parse/link-parts";
import { codeAt, COLON, NEWLINE, OPEN_BRACKET, skipSpaces, skipWhitespace } from "../../text/characters";
import type { Container, Document, LinkDefinition } from "../../tree/blocks";
import { appendChild, createLinkDefinition } from "../../tree/build";
import type { Destination } from "../../tree/inline";
import { cleanSlice, type Line } from "../../tree/line";

interface Reading {
  readonly label: string;
  readonly destination: Destination;
  /** The offset of the end of its last line. */
  readonly end: number;
}

/** The end of the line, if only white space follows `offset`, or else -1. */
function lineEndAfter(text: string, offset: number): number {
  const end = skipSpaces(text, offset);
  return end === text.length || text.charCodeAt(end) === NEWLINE ? end : -1;
}

/** `[label]: url "title"` */
function readDefinition(text: string, start: number): Reading | undefined {
  const colon = labelEnd(text, start);
  if (colon < 0 || codeAt(text, colon) !== COLON) return undefined;
  const label = text.slice(start + 1, colon - 1);
  const urlStart = skipWhitespace(text, colon + 1);
  const written = readUrl(text, urlStart);
  if (!written || written.end === urlStart || normalizeLabel(label) === "") return undefined;

  const { url } = written;
  const titleStart = skipWhitespace(text, written.end);
  const afterTitle = titleStart > written.end ? titleEnd(text, titleStart) : -1;
  const endWithTitle = afterTitle < 0 ? -1 : lineEndAfter(text, afterTitle);
  if (endWithTitle >= 0) {
    return { label, destination: { url, title: text.slice(titleStart, afterTitle) }, end: endWithTitle };
  }
  const end = lineEndAfter(text, written.end);
  return end < 0 ? undefined : { label, destination: { url, title: undefined }, end };
}

/** Makes a label known to the document. Its first definition wins. */
export function registerDefinition(definition: LinkDefinition, document: Document): void {
  const key = normalizeLabel(definition.label);
  if (!document.definitions.has(key)) document.definitions.set(key, definition);
}

/** Adds the definitions that a paragraph starts with, and returns the lines that are left. */
export function addLinkDefinitions(parent: Container, lines: Line[], document: Document): Line[] {
  if (lines[0]!.first !== OPEN_BRACKET) return lines;
  const text = cleanSlice(lines, lines[0]!.start, lines[lines.length - 1]!.end);
  let taken = 0;
  let offset = 0;
  for (let reading; (reading = readDefinition(text, skipSpaces(text, offset)));) {
    const first = taken;
    while (offset <= reading.end) {
      offset = text.indexOf("\n", offset) + 1 || text.length + 1;
      taken++;
    }
    const definition = createLinkDefinition(lines.slice(first, taken), reading.label, reading.destination);
    appendChild(parent, definition);
    registerDefinition(definition, document);
  }
  return taken === 0 ? lines : lines.slice(taken);
}
