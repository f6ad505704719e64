import type { KeepRule } from "../../parse/dialect";
import { matchesOf, rangesFrom } from "../../parse/keeps";
import { Ranges } from "../../text/sorted";
import { type Block, type Container, followsBlankLine } from "../../tree/blocks";
import { someBlock } from "../../tree/query";

/**
 * A shape that the renderer is known to read otherwise than the parser, at least at times: a test of a block, or a
 * pattern with the `g` flag, whose matches outside code make the blocks that they touch doubtful.
 */
export type Doubt = RegExp | ((block: Block) => boolean);

/** Whether every reader starts afresh at the block. After a doubtful one, a list may be more of an earlier list. */
function startsAfresh(block: Block, followsDoubt: boolean): boolean {
  const { previous, indent, kind } = block;
  if (!previous || previous.kind === "frontMatter") return true;
  return followsBlankLine(block) && indent === 0 && !(kind === "list" && (followsDoubt || previous.kind === kind));
}

/** A reader that takes this for a fence pairs it with the next, and so all later ones the wrong way round. */
function holdsLoneFence(block: Block): boolean {
  if (block.kind === "fencedCode") {
    // Indented right below text, it may be in a definition or an item that its partner is outside of.
    const isOutdented = block.lines.at(-1)!.indent < block.indent && !!block.previous && !followsBlankLine(block);
    return !block.isClosed || isOutdented;
  }
  if (block.kind === "marker" && block.role === "container") return false;
  if (block.kind === "marker" && block.role === "code")
    return block.parent!.firstLine === block.firstLine && !!block.parent!.parent;
  const isText = block.kind === "indentedCode" || block.kind === "paragraph" || block.kind === "marker";
  return isText && block.lines.filter(({ text }) => /^(?:: +)?(?:```+[^`]*$|~~~)/.test(text)).length % 2 === 1;
}

/** A div or an admonition can hold a whole page, so each stretch in it is judged by itself. */
function isSection(block: Block): block is Container {
  return block.kind === "div" || block.kind === "admonition";
}

/**
 * A rule that keeps each doubtful block as written, with all around it up to where readers agree again. Malformed
 * text has too many corners to model, and a wrong model changes pages.
 */
export function keepDoubtful(...doubts: Doubt[]): KeepRule {
  const tests = [holdsLoneFence, ...doubts.filter((doubt) => typeof doubt === "function")];
  const findMatches = matchesOf(...doubts.filter((doubt) => doubt instanceof RegExp));
  const raisesDoubt = (block: Block): boolean => tests.some((test) => test(block));

  return (document) => {
    const ranges = rangesFrom(document, holdsLoneFence);
    const matches = Ranges.of(findMatches(document));
    const search = ({ children }: Container): void => {
      let start = 0;
      let isDoubtful = false;
      for (const block of children) {
        if (startsAfresh(block, isDoubtful)) [start, isDoubtful] = [block.start, false];
        if (isSection(block)) search(block);
        else isDoubtful ||= matches.overlaps(block.start, block.end) || someBlock(block, raisesDoubt);
        if (isDoubtful) ranges.push([start, block.end]);
      }
    };
    search(document);
    return ranges;
  };
}
