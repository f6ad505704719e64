// Wrapping can bring `- `, `#` or a line of dashes to the start of a line, and so scatter a table over several blocks.
import type { Block, Document } from "@mdfix/core";
import { depthOf, followsBlankLine, forEachBlock, isContainer } from "@mdfix/core/internal";
import { endsWithPipe } from "../cells";

/** Blocks with no blank line between them, and their lines as one text. */
interface Run {
  readonly blocks: readonly Block[];
  readonly text: string;
}

const NEVER_TABLE_TEXT: ReadonlySet<Block["kind"]> = new Set(["fencedCode", "indentedCode", "frontMatter"]);

/** A block's lines with its own markers, unless it holds code, a blank line or a repeated `>`. */
function linesOf(block: Block, { source, lineStarts }: Document): string[] | undefined {
  const depth = depthOf(block);
  const starts = new Map<number, number>();
  let isText = true;
  forEachBlock(block, (inner) => {
    if (inner.isIgnored || NEVER_TABLE_TEXT.has(inner.kind)) isText = false;
    if (inner.kind === "marker" && inner.role === "code") isText = false;
    if (!starts.has(inner.firstLine)) starts.set(inner.firstLine, inner.start);
    if (isContainer(inner)) return;
    for (const line of inner.lines) {
      if (starts.has(line.index)) continue;
      if (line.depth > depth) isText = false;
      starts.set(line.index, inner === block ? Math.min(line.start, line.from + block.indent) : line.start);
    }
  });
  if (!isText || starts.size !== block.lastLine - block.firstLine + 1) return undefined;
  return Array.from(starts, ([index, start]) => source.slice(start, lineStarts[index + 1]).replace(/\r?\n$|\r$/, ""));
}

/** The lines of a block as one text, if they may be those of a table. */
export function textOf(block: Block, document: Document): string | undefined {
  return linesOf(block, document)?.join("\n");
}

/** The block, and those right below it that may hold more of its rows. */
export function runFrom(first: Block, document: Document): Run {
  const blocks: Block[] = [];
  const texts: string[] = [];
  let length = 1;
  for (let block: Block | undefined = first; block; block = block.next) {
    const text = block === first || !followsBlankLine(block) ? textOf(block, document) : undefined;
    if (text === undefined || (!text.includes("|") && /[^-\s]/.test(text))) break;
    blocks.push(block);
    texts.push(text);
    if (endsWithPipe(text)) length = blocks.length;
  }
  return { blocks: blocks.slice(0, length), text: texts.slice(0, length).join("\n") };
}
