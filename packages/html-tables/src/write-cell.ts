import type { Document } from "@mdfix/core";
import { parseInlines } from "@mdfix/core/internal";
import { codeSpanOf, escapeText } from "./escape";
import type { Piece, Span } from "./pieces";

/** Where a span was written with Markdown's marks. `opener` is its first piece. */
interface Marked {
  readonly opener: Piece;
  readonly kind: Span["kind"];
  readonly start: number;
  readonly end: number;
}

function write(
  pieces: readonly Piece[],
  { syntax }: Document,
  usesTags: (opener: Piece) => boolean,
): [string, Marked[]] {
  const mayHoldMath = pieces.flatMap((piece) => (piece.type === "text" && piece.text.match(/\$/g)) || []).length > 1;
  const escape = (text: string): string => escapeText(text, syntax, mayHoldMath);
  const marked: Marked[] = [];
  const open: { opener: Piece; start: number; marks: Span["marks"] }[] = [];
  let text = "";
  pieces.forEach((piece, index) => {
    if (piece.type === "text") {
      const next = pieces[index + 1];
      const precedesLink = next?.type === "open" && next.span.kind === "link";
      text += precedesLink ? escape(piece.text).replace(/!$/, "\\!") : escape(piece.text);
    } else if (piece.type === "code") {
      text += codeSpanOf(piece.text, syntax) ?? `<code>${escape(piece.text)}</code>`;
    } else if (piece.type === "verbatim") {
      text += piece.text.replace(/(?<!\\)\|/g, "\\|");
    } else if (piece.type === "image") {
      text += `![${escape(piece.alt)}](${piece.destination})`;
    } else if (piece.type === "open") {
      const marks = usesTags(piece) ? undefined : piece.span.marks;
      open.push({ opener: piece, start: text.length, marks });
      text += (marks ?? piece.span.tags)[0];
    } else if (piece.type === "close") {
      const { opener, start, marks } = open.pop()!;
      text += (marks ?? piece.span.tags)[1];
      if (marks) marked.push({ opener, kind: piece.span.kind, start, end: text.length });
    }
  });
  return [text, marked];
}

/** The spans that the parser does not read as they were meant, such as `a**"b"**c`. */
function misread(text: string, marked: readonly Marked[], document: Document): Marked[] {
  if (marked.length === 0) return [];
  const inlines = parseInlines(text, document, "text");
  // `***x***` is read with the emphasis outside, whichever was meant to be, so the marks are skipped on both sides.
  const keyOf = ({ kind, start, end }: Pick<Marked, "kind" | "start" | "end">): string => {
    if (kind !== "emphasis" && kind !== "strong") return `${kind} ${start} ${end}`;
    while (text[start] === "*") start++;
    while (text[end - 1] === "*") end--;
    return `${kind} ${start} ${end}`;
  };
  const found = new Set(inlines.map(keyOf));
  // GitHub looks past a tilde for a mark's neighbour and others do not, so both readings must agree.
  const plain = text.includes("~")
    ? new Set(parseInlines(text.replaceAll("~", "."), document, "text").map(keyOf))
    : found;
  return marked.filter((span) => !found.has(keyOf(span)) || (span.kind !== "strikethrough" && !plain.has(keyOf(span))));
}

/** A cell's content as one line of Markdown, with HTML tags where Markdown's marks would not work. */
export function writeCell(pieces: readonly Piece[], document: Document): string {
  const failed = new Set<Piece>();
  for (let attempt = 0; attempt < 2; attempt++) {
    const [text, marked] = write(pieces, document, (opener) => failed.has(opener));
    const wrong = misread(text, marked, document);
    // Editors fill an empty cell with a no-break space.
    if (wrong.length === 0) return text.trim() && text;
    for (const { opener } of wrong) failed.add(opener);
  }
  return write(pieces, document, () => true)[0];
}
