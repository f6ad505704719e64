import { blockAfter, type Paragraph } from "@mdfix/core/internal";

const TABLE_BORDER = /^[|+][-=:|+ ]{3,}[|+]$/;

/** A grid table, or a pipe table with a fault, is text to the renderer. Filling it would wreck it for its author. */
function isDrawnTable({ lines, content }: Paragraph): boolean {
  return lines.length > 1 && content.text.includes("--") && lines.some(({ text }) => TABLE_BORDER.test(text));
}

/** Python-Markdown keeps the indentation of a code span's second line, so neither can move. */
function hasIndentInCode({ content, lines }: Paragraph): boolean {
  if (content.document.syntax.reader !== "python-markdown" || lines.every((line) => line.column + line.indent === 0))
    return false;
  return content.inlines.some(
    ({ kind, start, end }) => kind === "code" && content.text.slice(start, end).includes("\n"),
  );
}

/** Joined into one line, it would be the term of the `: text` below it. */
function wouldBecomeTerm({ next, content }: Paragraph): boolean {
  const startsLikeDefinition = next?.kind === "paragraph" && !next.captionOf && /^[:~](?:\s|$)/.test(next.content.text);
  return startsLikeDefinition && content.document.syntax.reader === "pandoc";
}

export function mustStayAsWritten(paragraph: Paragraph): boolean {
  return isDrawnTable(paragraph) || wouldBecomeTerm(paragraph) || hasIndentInCode(paragraph);
}

/**
 * Spaces at the end that are not stray: Python-Markdown writes them out, and they are a hard break right above
 * another block for Pandoc, or above a marker that GitHub reads as more of the paragraph.
 */
export function spacesAtEnd(paragraph: Paragraph): string {
  const { content, end, lastLine } = paragraph;
  if (content.end === end) return "";
  const { source, syntax } = content.document;
  const spaces = source.slice(content.end, end);
  if (syntax.reader === "python-markdown" || (syntax.extensions.rawTex && /\\[A-Za-z]+$/.test(content.text)))
    return spaces;
  const next = blockAfter(paragraph);
  const goesOn = next?.firstLine === lastLine + 1 && (next.continuesParagraph || syntax.reader === "pandoc");
  return goesOn && (spaces.endsWith("  ") || content.text.endsWith("\\")) ? spaces : "";
}

/** Whether the source has just these lines already, with all their prefixes. */
export function isWrittenAs({ content, lines, end, indent }: Paragraph, text: string): boolean {
  const { depth } = lines[0]!;
  return (
    text === content.text &&
    content.end === end &&
    (lines.length === 1 || (indent === 0 && lines.every((line) => line.depth === depth && line.padding === 0)))
  );
}
