import type { InlineRule, KeepRule } from "../../parse/dialect";
import { outsideCode } from "../../parse/keeps";
import { Ranges, type SourceRange } from "../../text/sorted";
import { isContainer } from "../../tree/blocks";
import { forEachBlock, positionAt } from "../../tree/query";

const OPENING = /\{\{<\s*([\w./-]+)[^{}]*>\}\}/y;
const CLOSING = /\{\{<\s*\/\s*([\w./-]+)\s*>\}\}/g;
/** An opening or closing shortcode, and the character behind it on its line. */
const EITHER = /\{\{<\s*(\/?)\s*([\w./-]+)[^{}]*>\}\}(?=(.?))/g;

/** `{{< kbd >}}a b{{< /kbd >}}` within a line. Its template gets the text as written. */
export const pairedShortcode: InlineRule = (start, parser) => {
  const { text, finder } = parser;
  OPENING.lastIndex = start;
  const name = OPENING.exec(text)?.[1];
  CLOSING.lastIndex = name ? finder.find(CLOSING, start) : -1;
  const closing = name && CLOSING.lastIndex > start ? CLOSING.exec(text) : null;
  if (closing && closing[1] === name) parser.addOverlay("templateTag", start, closing.index + closing[0].length, 2);
  return -1;
};

/**
 * Hugo cuts the lines of a pair out before Markdown is read, prefixes and all. So they are read alike only if both
 * shortcodes stand alone at the edge. Any other pair stays as written, and the containers around it in place.
 */
export const setOffShortcodes: KeepRule = (document) => {
  const { source } = document;
  const open = new Map<string, [start: number, isAlone: boolean][]>();
  const pairs: SourceRange[] = [];
  let lastUnruly = -1;
  for (const { index, 0: whole, 1: isClosing, 2: name, 3: behind } of source.matchAll(EITHER)) {
    const isAlone = !behind && (index === 0 || source[index - 1] === "\n");
    if (!open.has(name!)) open.set(name!, []);
    if (!isClosing) open.get(name!)!.push([index, isAlone]);
    const [start, opensAlone] = (isClosing && open.get(name!)!.pop()) || [];
    if (start === undefined) continue;
    const end = index + whole.length;
    const isOneLine = positionAt(document, start).line === positionAt(document, index).line;
    const isSetOff = !isAlone || !opensAlone;
    if ((isSetOff || lastUnruly > start) && !isOneLine) pairs.push([start, end]);
    // A pair around this one reads its HTML as Markdown, in which that may take in the lines below.
    if (isOneLine ? !behind : isSetOff || /^\r?\n[^\r\n{]/.test(source.slice(end, end + 3))) lastUnruly = start;
  }
  const ranges = outsideCode(pairs, document);
  const kept = Ranges.of(ranges);
  forEachBlock(document, (block) => {
    if (block.parent && isContainer(block) && kept.overlaps(block.start, block.end))
      ranges.push([block.start, block.start + 1]);
  });
  return ranges;
};

/** To Hugo a pair is one word. So a list that is open in it is not below it, where dashes would underline that word. */
export const BLOCK_BELOW_PAIR = /^(?:[ \t>]*\{\{< *\/.*\n[-_*+=|\d]|\{\{< *\/.*\n+[ \t]+\S)/gm;
