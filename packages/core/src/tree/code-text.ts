import type { Content } from "./content";
import type { Inline } from "./inline";

/** Whether the indentation after a line break in a code span is code. */
export function isIndentPartOfCode(content: Content, text: string, newline: number): boolean {
  const { lines, document } = content;
  const { indentInCodeSpan } = document.syntax;
  if (indentInCodeSpan !== "lazy") return !!indentInCodeSpan;
  if (lines[0]!.depth === 0) return false;
  // Edits keep the lines, and most keep their lengths too.
  const line =
    text.length === content.original.length
      ? content.lineAt(newline + 1)
      : lines[text.slice(0, newline + 1).split("\n").length - 1];
  return line !== undefined && line.depth < lines[0]!.depth;
}

/** The code in a span of `text`, which is the content's text or its original. */
export function codeOf(content: Content, text: string, { contentStart, contentEnd }: Inline): string {
  let code = text.slice(contentStart, contentEnd);
  if (code.includes("\n")) {
    code = code.replace(/\n([ \t]*)/g, (_, indent: string, offset: number) =>
      indent && isIndentPartOfCode(content, text, contentStart + offset) ? ` ${indent}` : " ",
    );
  }
  if (content.document.syntax.trimsCodeSpans) return code.trim();
  return code.startsWith(" ") && code.endsWith(" ") && /[^ ]/.test(code) ? code.slice(1, -1) : code;
}
