import { isEscaped, trimmedEnd } from "../text/characters";
import { lastAtOrBefore, Ranges } from "../text/sorted";
import type { Block, Container, Document, Marker, Paragraph } from "../tree/blocks";
import { appendChild, createMarker, createParagraph, extendLeaf } from "../tree/build";
import { Content } from "../tree/content";
import { type Inline, isSolid } from "../tree/inline";
import type { Line } from "../tree/line";
import { type BlockParser, isOneParagraph } from "./block-parser";
import { rulesFor } from "./dispatch";
import { CODE_INDENT } from "./indentation";
import { keepOpenInlinePre } from "./preformatted";
import { proseLead } from "./prose";
import { textAfterBox } from "./task-box";

/** The inline Markdown of these lines, without white space at either end. */
export function contentOf(lines: readonly Line[], document: Document): Content {
  const { source, start, end } = lines[lines.length - 1]!;
  const textEnd = trimmedEnd(source, start, end);
  // Without its space, `\ ` at the end would be a hard break.
  const keepsSpace = textEnd < end && document.syntax.escapesSpace && isEscaped(source, textEnd);
  return new Content(document, lines, lines[0]!.start, keepsSpace ? textEnd + 1 : textEnd);
}

/** The piece of site syntax that starts at `lines[index]`, if any. */
export function partAt(lines: readonly Line[], index: number, parser: BlockParser): Block | undefined {
  const rules = rulesFor(parser.syntax.paragraphPartRules, lines[index]!.first);
  for (let i = 0; i < rules.length; i++) {
    const part = rules[i]!(lines, index, parser);
    if (part) return part;
  }
  return undefined;
}

/** Whether the block is lines that stay as written because nobody knows what they are. */
export function isUnknownText(block: Block | undefined): boolean {
  return block?.kind === "marker" && block.role === "text";
}

/** Whether one of the lines starts a piece of site syntax. */
export function hasParts(lines: readonly Line[], parser: BlockParser): boolean {
  for (let index = 0; index < lines.length; index++) if (partAt(lines, index, parser)) return true;
  return false;
}

/** Whether lines from the middle of a paragraph would be a paragraph by themselves too. */
function canStandAlone(lines: readonly Line[], parser: BlockParser): boolean {
  const text = lines.map(({ indent, source, start, end }) => " ".repeat(indent) + source.slice(start, end)).join("\n");
  // A probe that gets here has found more than a paragraph already. Asking on would recurse for each of `: : : …`.
  return !parser.isProbe && lines[0]!.depth >= parser.depth && isOneParagraph(`\n${text}`, parser.syntax);
}

/** Text below a marker: a paragraph if the site, which starts afresh there, reads one too. */
export function textBelowMarker(lines: readonly Line[], parser: BlockParser): Block {
  return canStandAlone(lines, parser)
    ? createParagraph(lines, contentOf(lines, parser.document))
    : createMarker(lines, "text");
}

function splitIntoParts(lines: readonly Line[], whole: Content, parser: BlockParser): Block[] {
  const inside = (test: (inline: Inline) => boolean): Ranges =>
    Ranges.of(
      whole.inlines
        .filter(test)
        .map(({ start, end }) => [whole.sourceOffset(start) + 1, whole.sourceOffset(end - 1) + 1]),
    );
  // In math that the reader parses, a line of TeX is no block. In code, a link or a tag, a line may start anyhow.
  const inMath = inside(({ kind, isOverlay }) => kind === "displayMath" && !isOverlay);
  const inInline = inside((inline) => inline.kind !== "hardBreak" && isSolid(inline));
  const parts: Block[] = [];
  const add = (part: Block): void => {
    const last = parts.at(-1);
    if (isUnknownText(last) && isUnknownText(part)) extendLeaf(last as Marker, part as Marker);
    else parts.push(part);
  };
  let textStart = 0;
  const addText = (end: number, below?: Block): void => {
    const text = lines.slice(textStart, end);
    if (text.length === 0) return;
    if (below && /^[:~][ \t]/.test(lines[end]!.text)) add(createMarker(text, "term"));
    else if (isUnknownText(parts.at(-1)) && proseLead(contentOf(text, parser.document).text) <= 0)
      add(createMarker(text, "text"));
    else if (parts.length > 0) add(textBelowMarker(text, parser));
    else add(createParagraph(text, contentOf(text, parser.document)));
  };
  for (let index = 0; index < lines.length; index++) {
    const { start } = lines[index]!;
    const part = inMath.has(start) ? undefined : partAt(lines, index, parser);
    if (!part) continue;
    const last = index + part.lastLine - part.firstLine;
    if (!(isUnknownText(part) && inInline.has(start))) {
      addText(index, part);
      add(part);
      textStart = last + 1;
    }
    index = last;
  }
  addText(lines.length);
  return parts;
}

/** Whether GitHub reads a code span, link or emphasis from one part into another. */
function isCrossedByInline(parts: readonly Block[], content: Content): boolean {
  const starts = parts.map((part) => part.start);
  const partOf = (offset: number): number => lastAtOrBefore(starts, content.sourceOffset(offset));
  return content.inlines.some(({ isOverlay, start, end }) => !isOverlay && partOf(start) !== partOf(end - 1));
}

/** Marks the first paragraph of an item as a task's, if it starts with a box. */
function noteTask(paragraph: Paragraph, parser: BlockParser): void {
  const { parent, content, lines } = paragraph;
  if (parent?.kind !== "listItem" || parent.firstLine !== paragraph.firstLine) return;
  const task = textAfterBox(lines[0]!, parser);
  if (task === undefined) return;
  // Without the space after it, the box would be text.
  if (task === "") parser.keepAsWritten(paragraph.start, paragraph.end);
  parent.checked = content.text[1] !== " ";
  content.role = "task";
}

/**
 * GitHub keeps the indentation of a lazy line. It then sees no definition on it, and shows it in a code span.
 * Site syntax may depend on that indentation too.
 */
function keepLazyIndents(lines: readonly Line[], isOnlyText: boolean, parser: BlockParser): void {
  const lazy = lines.filter(({ depth, indent }) => depth < parser.depth && indent > 0);
  if (lazy.length === 0) return;
  const mayShift = lazy.some(
    ({ indent, padding, cleanText }) => indent >= CODE_INDENT || padding > 0 || cleanText.includes("\t"),
  );
  if (!isOnlyText || (mayShift && lines.some(({ text }) => text.includes("`"))))
    parser.keepInPlace(lines[0]!.start, lines[lines.length - 1]!.end);
}

/** Adds the blocks that the lines of a closed paragraph hold: link definitions, text and site syntax. */
export function addParagraph(parent: Container, allLines: Line[], parser: BlockParser): void {
  const { document } = parser;
  const lines = parser.syntax.leadingDefinitions?.(parent, allLines, document) ?? allLines;
  const isPlain = !hasParts(lines, parser);
  if (parser.depth > 0 && allLines.length > 1) keepLazyIndents(allLines, isPlain && lines === allLines, parser);
  // GitHub drops the definitions that an item starts with only later, and may end the item then.
  if (lines !== allLines && parent.kind === "listItem" && parent.firstLine === allLines[0]!.index)
    parser.keepUntilSettled(parent.start);
  if (lines.length === 0) return;

  // GitHub gives a definition the title that the next line starts with, and shows it as text all the same.
  if (lines !== allLines && /^["'(]/.test(lines[0]!.text)) parser.keepAsWritten(lines[0]!.start, lines[0]!.end);
  let parts: Block[];
  if (lines !== allLines && !canStandAlone(lines, parser)) {
    parts = [createMarker(lines, "text")];
  } else if (isPlain) {
    parts = [createParagraph(lines, contentOf(lines, document))];
  } else {
    const whole = contentOf(lines, document);
    parts = splitIntoParts(lines, whole, parser);
    if (parts.length > 1 && isCrossedByInline(parts, whole)) parts = [createMarker(lines, "text")];
  }
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    part.continuesParagraph = index > 0 || (lines !== allLines && part.kind === "marker");
    appendChild(parent, part);
    if (part.kind !== "paragraph") continue;
    noteTask(part, parser);
    keepOpenInlinePre(part, parser);
  }
}
