import { blockAfter, inlineHolds, type Paragraph, RAW_KINDS } from "@mdfix/core/internal";

/** Whether new line breaks would change the paragraph's rendering. */
export function mustStayAsWritten(paragraph: Paragraph): boolean {
  const { content, indent, isDedented } = paragraph;
  if (content.document.syntax.dependsOnLines?.(paragraph)) return true;
  // The paragraph's indentation would be added to their own.
  return indent > 0 && !isDedented && inlineHolds(content, RAW_KINDS, "\n");
}

/** Spaces at the end that are not stray. Above a marker that continues the paragraph, they are a hard break. */
export function spacesAtEnd(paragraph: Paragraph): string {
  const { content, end, lastLine } = paragraph;
  if (content.end === end) return "";
  const { source, syntax } = content.document;
  const spaces = source.slice(content.end, end);
  if (syntax.spacesAtBlockEnd === "shown" || (syntax.extensions.rawTex && /\\\p{L}+$/u.test(content.text)))
    return spaces;
  const next = blockAfter(paragraph);
  const goesOn = next?.firstLine === lastLine + 1 && (next.continuesParagraph || syntax.spacesAtBlockEnd === "break");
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

/** Whether the source has just these lines already, however they are indented. */
export function hasLinesOf({ content, end }: Paragraph, text: string): boolean {
  return content.end === end && (text === content.text || text === content.text.replace(/\n[ \t]+/g, "\n"));
}
