import type { BlockParser } from "../../parse/block-parser";
import type { BlockRule } from "../../parse/dialect";
import { BLANK_LINE } from "../../parse/look-ahead";
import { contentOf } from "../../parse/paragraph";
import { BACKTICK, EQUALS, LESS_THAN, TILDE } from "../../text/characters";
import { createMarker } from "../../tree/build";
import type { Line } from "../../tree/line";
import { isUnderline } from "../commonmark/setext-heading";
import { openCodeSpan } from "./crossing-spans";
import { fencedLines, startsChunk } from "./fenced-code";
import { BLOCK_TAG } from "./html";
import { interruptsText } from "./interruption";

const BORDER = /^[|:+ ]*-[-|:+\s]*$/;
const TEXT_REFERENCE = /^\(ref:[\w/-]+\) /;
const OUTLASTS_BLANK_LINES = /<!--|\\begin\{([^{}\s]+)\}/g;

/** The offset after the `$$` that closes display math left open by the line, or else `mathEnd` as it was. */
function mathEndAfter(line: Line, mathEnd: number, { finder, syntax }: BlockParser): number {
  if (!syntax.extensions.texMathDollars) return mathEnd;
  for (let opener; (opener = finder.find("$$", Math.max(line.start, mathEnd))) >= 0 && opener < line.end;) {
    const closer = finder.find("$$", opener + 2);
    const blank = finder.find(BLANK_LINE, opener);
    if (closer < 0 || (blank >= 0 && blank < closer)) break;
    mathEnd = closer + 2;
  }
  return mathEnd;
}

/** A comment or an environment that starts in the text may run over blank lines, and the paragraph with it. */
function keepOpenEnded(lines: readonly Line[], parser: BlockParser): void {
  const content = contentOf(lines, parser.document);
  for (const { index, 1: environment } of content.text.matchAll(OUTLASTS_BLANK_LINES)) {
    const start = content.sourceOffset(index);
    const end = parser.finder.find(environment ? `\\end{${environment}}` : "-->", start);
    if (
      end < content.end ||
      content.inlines.some((inline) => !inline.isOverlay && inline.start < index && index < inline.end)
    )
      continue;
    parser.keepAsWritten(start, end + 1);
    return;
  }
}

/** A block-level tag inside a line splits the text into blocks there. */
function holdsBlockTag(lines: readonly Line[], parser: BlockParser): boolean {
  const content = contentOf(lines, parser.document);
  const { text } = content;
  return (
    text.includes("<") &&
    content.inlines.some(({ kind, start, end }) => kind === "html" && BLOCK_TAG.test(text.slice(start, end)))
  );
}

function endsText(line: Line, parser: BlockParser): boolean {
  return (
    interruptsText(line, parser) || (line.first === LESS_THAN && line.indent === 0 && BLOCK_TAG.test(`${line.text} `))
  );
}

/** Text up to a blank line, or to one of the few lines that interrupt it. */
export const pandocParagraph: BlockRule = (first, parser) => {
  const lines = [first];
  let holdsCode = false;
  // Dashes alone may be a border or an underline that we failed to see.
  let holdsDashes = BORDER.test(first.text);
  let mathEnd = mathEndAfter(first, 0, parser);
  let unread = { index: 0, offset: first.start };
  for (let line = parser.lineAfter(first); line && !line.isBlank; line = parser.lineAfter(lines[lines.length - 1]!)) {
    const isInMath = line.start < mathEnd;
    if (!isInMath && endsText(line, parser)) {
      // An open code span takes a fence in. This mostly is a block whose first fence stands behind text.
      const mayBeTaken = line.first === BACKTICK && !startsChunk(line, parser);
      const span = mayBeTaken && openCodeSpan(lines.slice(unread.index), unread.offset, parser);
      if (!span) break;
      for (const taken of span.lines) lines.push(taken);
      unread = { index: lines.length - 1, offset: span.end };
      holdsCode = true;
      continue;
    }
    // Pandoc reads a fence that cannot interrupt as text, but knitr runs it, and the author meant code.
    const code = line.first === BACKTICK || line.first === TILDE ? fencedLines(line, parser) : undefined;
    holdsDashes ||= !isInMath && (BORDER.test(line.text) || (line.first === EQUALS && isUnderline(line)));
    holdsCode ||= code !== undefined;
    for (const taken of code ?? [line]) lines.push(taken);
    mathEnd = mathEndAfter(line, mathEnd, parser);
  }

  if (holdsCode) return parser.addLeaf(createMarker(lines, "code"));
  keepOpenEnded(lines, parser);
  // bookdown reads a text reference only as long as it is one line.
  const isTextReference = parser.syntax.extensions.bookdownReferences && TEXT_REFERENCE.test(first.text);
  if (isTextReference || holdsDashes || holdsBlockTag(lines, parser))
    return parser.addLeaf(createMarker(lines, "text"));
  return parser.addText(lines);
};
