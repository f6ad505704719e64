import type { Content } from "../tree/content";
import type { Inline } from "../tree/inline";

/** Whether the indentation after a line break in a code span is code. In CommonMark it is not, but for a lazy line's on GitHub. */
export function isIndentPartOfCode({ lines, document }: Content, text: string, newline: number): boolean {
  if (document.syntax.reader !== "commonmark") return true;
  const { depth } = lines[0]!;
  if (document.syntax.flavor !== "gfm" || !lines.some((line) => line.depth < depth && line.indent > 0)) return false;
  let index = 1;
  for (let at = 0; (at = text.indexOf("\n", at) + 1) <= newline;) index++;
  return index < lines.length && lines[index]!.depth < depth;
}

/** The code in a span of `text`, which is the content's text or its original. */
export function codeOf(content: Content, text: string, { contentStart, contentEnd }: Inline): string {
  let code = text.slice(contentStart, contentEnd);
  if (code.includes("\n")) {
    code = code.replace(/\n([ \t]*)/g, (_, indent: string, offset: number) =>
      indent && isIndentPartOfCode(content, text, contentStart + offset) ? ` ${indent}` : " ",
    );
  }
  if (content.document.syntax.reader !== "commonmark") return code.trim();
  return code.startsWith(" ") && code.endsWith(" ") && /[^ ]/.test(code) ? code.slice(1, -1) : code;
}
