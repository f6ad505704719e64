import type { ParagraphPartRule } from "../../parse/dialect";
import { endsLine, markerUpTo } from "../../parse/enclosed-lines";
import { codeAt, isWhitespace, matchEnd } from "../../text/characters";

const OPENING = /\$\$|\\\[|\\begin\{([A-Za-z]+\*?)\}/y;
/** MyST puts a label after the closing mark, and Quarto attributes. */
const LABEL = /[ \t]*(?:\([\w:-]+\)|\{#[^}\n]*\})/y;

/** `$$ … $$`, `\[ … \]` or a TeX environment, on lines of its own. */
export const displayMathLines: ParagraphPartRule = (lines, index, parser) => {
  const { source, start } = lines[index]!;
  OPENING.lastIndex = start;
  const [opening, environment] = OPENING.exec(source) ?? [];
  if (!opening) return undefined;
  const contentStart = start + opening.length;
  // `\[1\]` is escaped text.
  if (opening === "\\[" && !isWhitespace(codeAt(source, contentStart)) && !endsLine(source, contentStart)) {
    return undefined;
  }
  const closing = environment ? `\\end{${environment}}` : opening === "$$" ? "$$" : "\\]";
  const found = parser.finder.find(closing, contentStart);
  if (found < 0 || isInVerbatimRange(start, parser.document.verbatimRanges)) return undefined;
  const end = Math.max(found + closing.length, matchEnd(LABEL, source, found + closing.length));
  return endsLine(source, end) ? markerUpTo(end, "math", lines, index, parser) : undefined;
};

/** The `$$` that closes a range opens no other. */
function isInVerbatimRange(offset: number, ranges: readonly (readonly [number, number])[]): boolean {
  const last = ranges.at(-1);
  return last !== undefined && last[0] < offset && offset < last[1];
}
