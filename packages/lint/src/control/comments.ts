import type { Block, Document } from "@mdfix/core";
import { commentPlaces, forEachBlock, isContainer } from "@mdfix/core/internal";
import type { Span } from "../symbols/types";

/** A comment that tells a linter what to leave alone: `<!-- tool-command words -->`. */
export interface ControlComment extends Span {
  readonly tool: string;
  readonly command: string;
  /** What follows the command. */
  readonly argument: string;
}

const SIGN = /(?:mdfix|panache|markdownlint|rumdl)-/;
const OPENING = /(<!--|\{\/\*)\s*(mdfix|panache|markdownlint|rumdl)-([a-z]+(?:-[a-z]+)*)/g;

function* commentsIn(text: string, offset: number): Generator<ControlComment> {
  let end = 0;
  for (const { 0: opening, 1: mark, 2: tool = "", 3: command = "", index } of text.matchAll(OPENING)) {
    if (index < end) continue;
    const closer = mark === "<!--" ? "-->" : "*/}";
    const argumentEnd = text.indexOf(closer, index + opening.length);
    if (argumentEnd < 0) return;
    end = argumentEnd + closer.length;
    const argument = text.slice(index + opening.length, argumentEnd);
    yield { start: offset + index, end: offset + end, tool, command, argument };
  }
}

/** A document's comments to linters, in their order. */
export function controlComments(document: Document): ControlComment[] {
  const { source } = document;
  const comments: ControlComment[] = [];
  if (!(source.includes("<!--") || source.includes("{/*")) || !SIGN.test(source)) return comments;
  forEachBlock(document, (block: Block) => {
    if (isContainer(block) || !SIGN.test(source.slice(block.start, block.end))) return;
    for (const [from, to] of commentPlaces(block)) {
      for (const comment of commentsIn(source.slice(from, to), from)) comments.push(comment);
    }
  });
  return comments;
}
