import { codeAt, OPEN_BRACKET } from "../characters";
import { rulesFor } from "../dispatch";
import type { Syntax } from "../syntax";
import { followsBlankLine, type Paragraph } from "../tree/blocks";
import { writtenText } from "../tree/query";
import { parseBlocks } from "./parser";

/** Whether the text, as a document, is one paragraph and nothing else. */
export function isOneParagraph(text: string, syntax: Syntax): boolean {
  const { children, verbatimRanges } = parseBlocks(text, syntax);
  return children.length === 1 && children[0]!.kind === "paragraph" && verbatimRanges.length === 0;
}

/** Whether some construct starts with this character. Prose mostly does not, and then needs no parse. */
function isSuspect(code: number, syntax: Syntax): boolean {
  const ordinary = rulesFor(syntax.blockRules, -1).length;
  return rulesFor(syntax.blockRules, code).length > ordinary || rulesFor(syntax.paragraphPartRules, code).length > 0;
}

/** A link definition can take its label, URL and title from as many lines. */
const DEFINITION_LINES = 3;

/**
 * Whether `line` may follow the lines `above` as a line of the paragraph. It may not if it would start a block,
 * or turn a line above into a heading, a table's header, a term or a link definition.
 */
export function mayBeLineOf(paragraph: Paragraph, above: readonly string[], line: string): boolean {
  const { syntax } = paragraph.content.document;
  if (above.length === 0 && !staysApartFromBlockAbove(paragraph, line)) return false;
  if (above.length < DEFINITION_LINES && codeAt(above[0] ?? line, 0) === OPEN_BRACKET) {
    return isOneParagraph([...above, line].join("\n"), syntax);
  }
  if (!isSuspect(codeAt(line, 0), syntax)) return true;
  if (above.length === 0) return isOneParagraph(line, syntax);
  return isOneParagraph(`${above.length > 1 ? "text\n" : ""}${above[above.length - 1]}\n${line}`, syntax);
}

/** `"Title"` alone below a link definition would join it, and `===` below a marker would underline it. */
function staysApartFromBlockAbove(paragraph: Paragraph, line: string): boolean {
  const { previous, continuesParagraph, blankLinesBefore, content } = paragraph;
  const { syntax } = content.document;
  if (continuesParagraph) return isOneParagraph(`text\n${line}`, syntax);
  if (previous?.kind !== "linkDefinition" || blankLinesBefore || followsBlankLine(paragraph)) return true;
  return parseBlocks(`${writtenText(previous)}\n${line}`, syntax).children[1]?.kind === "paragraph";
}
