import type { BlockParser } from "../../parse/block-parser";
import { linesWhile } from "../../parse/look-ahead";
import { contentOf } from "../../parse/paragraph";
import type { Leaf } from "../../tree/blocks";
import { Content } from "../../tree/content";
import type { Inline } from "../../tree/inline";
import type { Line } from "../../tree/line";

/** Stops each of a run of blocks from reading all the others. */
const MAX_CROSSED_LINES = 20;

/** The lines below this one that a span could reach. */
function linesBelow(line: Line, parser: BlockParser): Line[] {
  const limit = line.index + MAX_CROSSED_LINES;
  return linesWhile(line, parser, (next, above) => !next.isBlank && above.index < limit).slice(1);
}

/** Pandoc reads code or math that opens in a heading or a table's row on into the lines below, and all is one block. */
export function keepCrossedLines({ lines, start }: Leaf, parser: BlockParser): void {
  if (!lines.some(({ text }) => /[`$]/.test(text))) return;
  const last = lines.at(-1)!;
  const content = contentOf([...lines, ...linesBelow(last, parser)], parser.document);
  const isCrossing = ({ kind, start, end }: Inline): boolean =>
    (kind === "code" || kind === "math" || kind === "displayMath") &&
    content.lineAt(start).index <= last.index &&
    content.text.slice(start, end).includes("\n");
  if (content.inlines.some(isCrossing)) parser.keepInPlace(start, content.end);
}

/** Where a code span ends, and the lines that it adds to the text in which it opened. */
export interface OpenCodeSpan {
  readonly lines: Line[];
  readonly end: number;
}

/** The code span that opens in these lines, from the source offset `start` on, and closes below them. */
export function openCodeSpan(lines: readonly Line[], start: number, parser: BlockParser): OpenCodeSpan | undefined {
  if (!lines.some(({ text }) => text.includes("`"))) return undefined;
  const last = lines.at(-1)!;
  const below = linesBelow(last, parser);
  const content = new Content(parser.document, [...lines, ...below], start, (below.at(-1) ?? last).end);
  const span = content.inlines.find(({ kind, end }) => kind === "code" && content.sourceOffset(end - 1) > last.end);
  if (!span || content.sourceOffset(span.start) > last.end) return undefined;
  const end = content.sourceOffset(span.end - 1) + 1;
  return { lines: below.filter((line) => line.start < end), end };
}
