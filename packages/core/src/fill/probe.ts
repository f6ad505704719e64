import { isOneParagraph, parseBlocks } from "../parse/block-parser";
import { TASK_BOX } from "../parse/task-box";
import { codeAt, matchEnd, OPEN_BRACKET } from "../text/characters";
import { followsBlankLine, type Paragraph } from "../tree/blocks";
import { writtenText } from "../tree/query";
import type { Syntax } from "../tree/syntax";

/** Two words, of which the first is no list marker, start no block and end none for any reader. */
const PLAIN_START = /^[A-Za-z]+[,']? [^|]*$/;

/** Whether some construct could start like this. Prose mostly does not, and then needs no parse. */
function isSuspect(line: string, syntax: Syntax): boolean {
  return matchEnd(syntax.blockStart, line, 0) >= 0 || (!!syntax.readsAsOneParagraph && !PLAIN_START.test(line));
}

/** Whether the lines would be one paragraph where this one stands. */
function readAsOne(lines: readonly string[], paragraph: Paragraph, indent: number): boolean {
  const { syntax } = paragraph.content.document;
  // The blank line keeps them from being read as front matter.
  return syntax.readsAsOneParagraph?.(lines, paragraph, indent) ?? isOneParagraph(`\n${lines.join("\n")}`, syntax);
}

/** A link definition can take its label, URL and title from as many lines. */
const DEFINITION_LINES = 3;
const LONG_LINE = 200;

function mayBeDefinition(above: readonly string[], line: string): boolean {
  if (above.length >= DEFINITION_LINES || codeAt(above[0] ?? line, 0) !== OPEN_BRACKET) return false;
  return [...above, line].some((text) => text.includes("]:"));
}

/** GitHub reads on after a task's box as if a paragraph started there. */
function startsBlockAfterBox(paragraph: Paragraph, above: readonly string[], line: string): boolean {
  if (paragraph.content.role !== "task" || above.length >= DEFINITION_LINES) return false;
  const [first, ...others] = [...above, line];
  const text = first.replace(TASK_BOX, "");
  return /^[[|]/.test(text) && !readAsOne([text, ...others], paragraph, 0);
}

/** An open `$$` or `{{` at the start of a line becomes a block if some later line closes it. */
function opensMarker(line: string, { opensLaterBlock, parsesMath, extensions }: Syntax): boolean {
  if (opensLaterBlock?.(line)) return true;
  if (line.startsWith("$$")) return !parsesMath && extensions.texMathDollars && !line.includes("$$", 2);
  return extensions.templateTags && /^\{[{%](?!.*[%}]\})/.test(line);
}

function continuesText(paragraph: Paragraph, above: readonly string[], line: string, indent: number): boolean {
  const lineAbove = above[above.length - 1]!;
  // A line that is refused anyway must not cost a parse of a huge one above it: `a - - - …`.
  if (lineAbove.length > LONG_LINE && !readAsOne(["text", line], paragraph, indent)) return false;
  const isSecondLine = above.length === 1 && !paragraph.captionOf;
  return readAsOne(isSecondLine ? [lineAbove, line] : ["text", lineAbove, line], paragraph, indent);
}

/**
 * Whether `line` may follow the lines `above` as a line of the paragraph. It may not if it would start a block,
 * or turn a line above into a heading, a table's header, a term or a link definition.
 */
export function mayBeLineOf(
  paragraph: Paragraph,
  above: readonly string[],
  line: string,
  indent: number = paragraph.isDedented ? 0 : paragraph.indent,
): boolean {
  const { syntax } = paragraph.content.document;
  if (startsBlockAfterBox(paragraph, above, line)) return false;
  if (above.length === 0) {
    if (changesTask(paragraph, line) || !staysApartFromBlockAbove(paragraph, line)) return false;
    if (paragraph.captionOf) return /^(?::|[Tt]able:)\s*\S/.test(line);
  }
  if (mayBeDefinition(above, line) && !readAsOne([...above, line], paragraph, indent)) return false;
  if (!isSuspect(line, syntax)) return true;
  if (opensMarker(line, syntax)) return false;
  return above.length === 0 ? readAsOne([line], paragraph, indent) : continuesText(paragraph, above, line, indent);
}

const TICK = /\[[xX]\]/;

function changesTask({ content, parent, previous }: Paragraph, line: string): boolean {
  const isFirstInItem = parent?.kind === "listItem" && !previous;
  if (!isFirstInItem || !content.document.syntax.extensions.taskLists) return false;
  if (content.role !== "task") return TASK_BOX.test(line);
  return !!content.document.syntax.ticksBoxByWholeLine && TICK.test(line) !== TICK.test(content.lines[0]!.text);
}

/** `"Title"` alone below a link definition would join it, as a row would a table, and `===` below a marker would underline it. */
function staysApartFromBlockAbove(paragraph: Paragraph, line: string): boolean {
  const { previous, continuesParagraph, blankLinesBefore, content } = paragraph;
  const { syntax } = content.document;
  if (continuesParagraph) return isOneParagraph(`text\n${line}`, syntax);
  if (
    (previous?.kind !== "linkDefinition" && previous?.kind !== "table") ||
    blankLinesBefore ||
    followsBlankLine(paragraph)
  )
    return true;
  return parseBlocks(`${writtenText(previous)}\n${line}`, syntax).children[1]?.kind === "paragraph";
}
