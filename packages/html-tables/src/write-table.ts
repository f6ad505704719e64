import { type Document, parse } from "@mdfix/core";
import { parseInlines } from "@mdfix/core/internal";
import { formatTables, type TableStyle } from "@mdfix/tables";
import { type Element, Unconvertible } from "./dom";
import { type Piece, piecesOf } from "./pieces";
import { readTable } from "./read-table";
import { SAME_IN_HTML, type TableSource } from "./source";
import { writeCell } from "./write-cell";

const DELIMITERS = { left: ":--", center: ":-:", right: "--:" };

/** With `markdown="1"`, Python-Markdown and kramdown read an element's text as Markdown. Pandoc always does. */
const MARKDOWN_ATTRIBUTE = /<t(?:able|d|h)\s(?:[^<>]*\s)?markdown[\s=>]/i;

/** Once entities are decoded, a `*` that was markup cannot be told from one that was text. */
function holdsMarkdown(pieces: readonly Piece[], document: Document): boolean {
  const text = pieces.map((piece) => (piece.type === "text" ? piece.text : "x")).join("");
  return parseInlines(text, document, "text").some(({ kind }) => !SAME_IN_HTML.has(kind));
}

/** Escapes a start such as `1.` or `#`, which would make the line another kind of block. */
function asParagraph(line: string, { syntax: { flavor } }: Document): string {
  if (parse(line, { flavor }).children[0]?.kind === "paragraph") return line;
  return line.replace(/^(\w*)([-+#>.):=!?/{%])/, "$1\\$2");
}

/** The Markdown blocks that take a table's place: its comments, its caption and the pipe table. */
export function writeTable({ html, paragraphs }: TableSource, document: Document, style?: TableStyle): string[] {
  const { caption, rows, alignments, comments } = readTable(html);
  const readsMarkdown = document.syntax.extensions.markdownInHtmlBlocks || MARKDOWN_ATTRIBUTE.test(html);
  const write = (element: Element): string => {
    const pieces = piecesOf(element, paragraphs);
    if (readsMarkdown && holdsMarkdown(pieces, document)) throw new Unconvertible("mixes Markdown with its HTML");
    return writeCell(pieces, document);
  };
  const [header, ...body] = rows.map((cells) => cells.map(write));
  const lines = [
    alignments.map((_, column) => header![column] ?? ""),
    alignments.map((alignment) => (alignment ? DELIMITERS[alignment] : "---")),
    ...body,
  ].map((cells) => `| ${cells.join(" | ")} |`);
  const table = formatTables(lines.join("\n"), { style });

  const title = caption && write(caption);
  if (!title) return [...comments, table];
  if (document.syntax.extensions.tableCaptions) return [...comments, table, `: ${title}`];
  return [...comments, asParagraph(title, document), table];
}
