import type { Paragraph } from "@mdfix/core/internal";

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

export function mustStayAsWritten(paragraph: Paragraph): boolean {
  return isDrawnTable(paragraph) || hasIndentInCode(paragraph);
}

/**
 * Spaces at the end that are not stray: Python-Markdown writes them out, and they are a hard break above a marker
 * that some renderer reads as more of the paragraph.
 */
export function spacesAtEnd({ content, end, next, lastLine }: Paragraph): string {
  if (content.end === end) return "";
  if (content.document.syntax.reader === "python-markdown" && !next?.continuesParagraph) return " ";
  if (next?.firstLine !== lastLine + 1) return "";
  const goesOn = next.continuesParagraph || (next.kind === "marker" && next.role === "html");
  const spaces = content.document.source.slice(content.end, end);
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
