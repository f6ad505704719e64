import { TASK_BOX } from "../parse/task-box";
import { codeAt, matchEnd, NEWLINE, OPEN_BRACKET } from "../text/characters";
import { type Block, type Document, followsBlankLine, type List, type Paragraph } from "../tree/blocks";
import { differsOnlyInSoftBreaks } from "./compare-content";

/** Whether the paragraph only has other breaks, none of them before anything like a block. */
function isOnlyRefilled({ content }: Paragraph, text: string): boolean {
  if (text.charCodeAt(0) === OPEN_BRACKET && text.includes("]:")) return false;
  const { blockStart } = content.document.syntax;
  let start = 0;
  do {
    if (codeAt(text, start) <= NEWLINE || matchEnd(blockStart, text, start) >= 0) return false;
  } while ((start = text.indexOf("\n", start) + 1) > 0);
  return differsOnlyInSoftBreaks(content, text);
}

const PLAIN_MARKER = /^(?:[-+*]|\d{1,9}[.)]) $/;

function keepsGap(block: Block): boolean {
  return block.blankLinesBefore === undefined || block.blankLinesBefore > 0 === followsBlankLine(block);
}

/** Whether the block is text that is only refilled, and is no task; or, below such text, a list of just that. */
function isPlainPartOfItem(block: Block): boolean {
  if (!keepsGap(block) || block.isIgnored) return false;
  if (block.kind === "list") return block.previous?.kind === "paragraph" && isPlainList(block);
  if (block.kind !== "paragraph" || block.indent > 0 || block.replacement === null) return false;
  const text = block.replacement ?? block.content.text;
  return !TASK_BOX.test(text) && block.content.role === "text" && isOnlyRefilled(block, text);
}

/** Whether the items are written in the plainest way, under markers that make the same list. */
function isPlainList({ children: items, isOrdered }: List): boolean {
  const opening = items[0]!.prefix?.first ?? "";
  if (isOrdered ? opening !== `${items[0]!.marker} ` : opening.length !== 2) return false;
  return items.every((item) => {
    const { prefix, children } = item;
    if (!prefix || prefix.first.length !== prefix.rest.length || !PLAIN_MARKER.test(prefix.first)) return false;
    if (prefix.first.at(-2) !== opening.at(-2) || children[0]?.firstLine !== item.firstLine) return false;
    return keepsGap(item) && children.every(isPlainPartOfItem);
  });
}

/** Whether the block is a leaf that reads as before wherever CommonMark's parser reaches it with nothing open. */
function isProven(block: Block, source: string): boolean {
  if (block.indent > 0 || block.isIgnored || block.continuesParagraph) return false;
  if (block.kind === "paragraph" || block.kind === "heading") {
    if (block.content.text !== block.content.original) return false;
  } else if (block.kind !== "linkDefinition" && !(block.kind === "fencedCode" && block.isClosed)) return false;
  const { replacement } = block;
  if (replacement === undefined) return true;
  if (block.kind === "paragraph") return !!replacement && isOnlyRefilled(block, replacement);
  return replacement === source.slice(block.start, block.end);
}

/** A document's output, less the blocks that need no check. */
export interface Remainder {
  readonly text: string;
  /** The top-level blocks that are left, and for each the length of what was cut out above it. */
  readonly blocks: readonly Block[];
  readonly shifts: readonly number[];
}

/**
 * Cuts out the top-level blocks that are sure to read as before: most of a document. The first of each run stays,
 * to show that nothing above it is still open.
 */
export function withoutProvenBlocks({ children, source, syntax }: Document, output: string): Remainder | undefined {
  // A rule at the very start would open front matter, if any later line closed that.
  if (!syntax.decidesByLineStart || syntax.extensions.jsx || children[0]?.kind === "thematicBreak") return undefined;
  const blocks: Block[] = [];
  const shifts: number[] = [];
  let text = "";
  let copiedUpTo = 0;
  let followsProven = false;
  for (let i = 0; i < children.length; i++) {
    const block = children[i]!;
    const { next } = block;
    if (block.replacement === null) return undefined;
    const end = next ? next.printedAt : output.length;
    const isClosed = codeAt(output, end - 2) === NEWLINE && codeAt(output, end - 1) === NEWLINE;
    const isInRun = block.kind === "linkDefinition" && next?.kind === "linkDefinition" && next.indent === 0;
    const isSure: boolean = (isClosed || (isInRun && next.replacement === undefined)) && isProven(block, source);
    // A list is closed only by a line that is no item and is not indented.
    const isSureList = followsProven && block.kind === "list" && isClosed && next?.indent === 0 && next.kind !== "list";
    if (followsProven && next && (isSure || (isSureList && isPlainList(block)))) {
      if (block.printedAt > copiedUpTo) text += output.slice(copiedUpTo, block.printedAt);
      copiedUpTo = end;
    } else {
      blocks.push(block);
      shifts.push(copiedUpTo - text.length);
      followsProven = isSure && isClosed;
    }
  }
  return { text: text + output.slice(copiedUpTo), blocks, shifts };
}
