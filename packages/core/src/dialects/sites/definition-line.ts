import type { ParagraphPartRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { textBelowMarker } from "../../parse/paragraph";
import { COLON, isSpaceOrTab, TILDE } from "../../text/characters";
import { appendChild, createContainer, createMarker, extendToLastChild } from "../../tree/build";
import type { Line } from "../../tree/line";

function startsDefinition({ first, source, start, text }: Line): boolean {
  return (first === COLON || first === TILDE) && isSpaceOrTab(source.charCodeAt(start + 1)) && text.length > 1;
}

/** `: text` below a term, with the indented lines that continue it. */
export const definitionLine: ParagraphPartRule = (lines, index, parser) => {
  const opening = lines[index]!;
  if (!startsDefinition(opening)) return undefined;
  let end = index + 1;
  while (end < lines.length && lines[end]!.indent > opening.indent && !startsDefinition(lines[end]!)) end++;
  const written = lines.slice(index, end);
  const first = opening.copy().stripMarker(1);
  const contentIndent = opening.indent + 1 + first.indent;
  // A tab after the colon has another width once its container moves.
  const mayShift = opening.depth > 0 && first.source.slice(first.from, first.start).includes("\t");
  if (mayShift || contentIndent > CODE_INDENT || written.some((line) => line.depth < parser.depth)) {
    return createMarker(written, "text");
  }

  const body = [first, ...written.slice(1).map((line) => line.copy())];
  for (const line of body) line.stripIndent(contentIndent).depth++;
  const text = textBelowMarker(body, parser);
  if (text.kind !== "paragraph") return createMarker(written, "text");
  text.continuesParagraph = true;
  const block = createContainer("definition", opening, opening.text[0]!, contentIndent, contentIndent);
  appendChild(block, text);
  extendToLastChild(block);
  return block;
};
