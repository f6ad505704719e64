import { registerDefinition } from "../blocks/commonmark/link-definition";
import type { BlockParser } from "../blocks/parser";
import type { BlockRule } from "../blocks/rules";
import { codeAt, matchEnd, NEWLINE, OPEN_BRACKET } from "../characters";
import { type Block, type Document, isContainer, type Leaf, type Paragraph } from "../tree/blocks";
import { createMarker } from "../tree/build";
import { differsOnlyInSoftBreaks } from "./compare-content";

/** The lines of a leaf that is printed as it was written, or 0. */
function copiedLines(leaf: Leaf, source: string): number {
  if (leaf.kind === "paragraph" || leaf.kind === "heading") {
    if (leaf.content.text !== leaf.content.original) return 0;
  } else if (leaf.kind !== "linkDefinition" && !(leaf.kind === "fencedCode" && leaf.isClosed)) return 0;
  const { replacement } = leaf;
  return replacement === undefined || replacement === source.slice(leaf.start, leaf.end) ? leaf.lines.length : 0;
}

/** The lines of a paragraph that only has other breaks, none of them before anything like a block; or 0. */
function refilledLines({ content, replacement: text }: Paragraph): number {
  if (!text || (text.charCodeAt(0) === OPEN_BRACKET && text.includes("]:"))) return 0;
  const { blockStart } = content.document.syntax;
  let lines = 0;
  let start = 0;
  do {
    if (codeAt(text, start) <= NEWLINE || matchEnd(blockStart, text, start) >= 0) return 0;
    lines++;
  } while ((start = text.indexOf("\n", start) + 1) > 0);
  return differsOnlyInSoftBreaks(content, text) ? lines : 0;
}

function isEmptyLine(index: number, { document: { lineStarts, lastLine } }: BlockParser): boolean {
  return index > lastLine || lineStarts[index + 1]! - lineStarts[index]! === 1;
}

/**
 * A rule for parsing the output, which passes over the top-level leaves that are sure to read as before: most of
 * a document. Where CommonMark's parser reaches such a leaf with nothing open, nothing around it has a say in it.
 * The leaf is added to `proven`, and a placeholder takes its place in the output's tree.
 */
export function skipProvenBlocks(before: Document, proven: Set<Block>): BlockRule | undefined {
  if (before.syntax.reader !== "commonmark" || before.syntax.extensions.jsx) return undefined;
  const { children, source } = before;
  let index = 0;
  return (line, parser) => {
    while (index < children.length && children[index]!.printedAt < line.start) index++;
    if (index === children.length || line.index === 0) return false;
    const block = children[index]!;
    if (block.printedAt !== line.start || block.indent > 0 || block.continuesParagraph || isContainer(block))
      return false;

    const count = copiedLines(block, source) || (block.kind === "paragraph" ? refilledLines(block) : 0);
    const isInRun = block.kind === "linkDefinition" && block.next?.kind === "linkDefinition" && block.next.indent === 0;
    if (count === 0 || (!isInRun && !isEmptyLine(line.index + count, parser))) return false;
    if (block.kind === "linkDefinition") registerDefinition(block, parser.document);
    proven.add(block);
    const placeholder = createMarker([line], "text");
    placeholder.lastLine += count - 1;
    return parser.addLeaf(placeholder);
  };
}
