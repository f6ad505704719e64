import { blockAfter, type Paragraph, PIPE, PLUS } from "@mdfix/core/internal";

const TABLE_BORDER = /^[|+][-=:|+ ]{3,}[|+]$/;

/** A grid table, or a pipe table with a fault, is text to the renderer. Filling it would wreck it for its author. */
function isDrawnTable({ lines }: Paragraph): boolean {
  return (
    lines.length > 1 &&
    lines.some((line) => (line.first === PIPE || line.first === PLUS) && TABLE_BORDER.test(line.text))
  );
}

/** Python-Markdown keeps the indentation of a code span's second line, so neither can move. */
function hasIndentInCode({ content, lines }: Paragraph): boolean {
  if (lines.every((line) => line.column + line.indent === 0)) return false;
  return content.inlines.some(
    ({ kind, start, end }) => kind === "code" && content.text.slice(start, end).includes("\n"),
  );
}

/** Joined into one line, it would be the term of the `: text` below it. */
function wouldBecomeTerm({ next }: Paragraph): boolean {
  return next?.kind === "paragraph" && !next.captionOf && /^[:~](?:\s|$)/.test(next.content.text);
}

/** Outside CommonMark, a tab becomes as many spaces as its column calls for. */
function hasTabInCode({ content }: Paragraph): boolean {
  const { text } = content;
  return (
    text.includes("\t") &&
    content.inlines.some(({ kind, start, end }) => kind === "code" && text.slice(start, end).includes("\t"))
  );
}

export function mustStayAsWritten(paragraph: Paragraph): boolean {
  const { reader } = paragraph.content.document.syntax;
  if (reader !== "commonmark" && hasTabInCode(paragraph)) return true;
  if (reader === "pandoc" && wouldBecomeTerm(paragraph)) return true;
  return (reader === "python-markdown" && hasIndentInCode(paragraph)) || isDrawnTable(paragraph);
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
