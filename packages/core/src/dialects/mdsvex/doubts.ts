import type { KeepRule } from "../../parse/dialect";
import { Ranges } from "../../text/sorted";
import { followsBlankLine } from "../../tree/blocks";
import { inlineHolds } from "../../tree/query";
import { type Doubt, keepDoubtful } from "../doubts/keep-doubtful";
import { hasShortRow, marginOf, ODD_SHAPES } from "../doubts/odd-shapes";

// mdsvex has a parser from before CommonMark, and takes a line that starts with any tag for HTML.

/** Only a heading or a fence is sure to end without a blank line, and only a list in an item to start without one. */
const touchesBlockAbove: Doubt = (block) => {
  const { previous, kind, parent } = block;
  if (!previous || followsBlankLine(block) || block.continuesParagraph || kind === "listItem") return false;
  const isEnded = ["heading", "fencedCode", "frontMatter"].includes(previous.kind);
  return !isEnded && !(previous.kind === kind && kind === "linkDefinition") && !(kind === "list" && parent!.parent);
};

/** Indentation makes no code, and any of it continues a list. `1)` starts none. */
const isSetOff: Doubt = (block) =>
  block.kind === "listItem"
    ? block.marker.endsWith(")")
    : block.indent > 0 && (block.kind !== "list" || !block.parent!.parent);

/** A tag on a line of text, one that has no end yet, or one that a fence or an underline follows too closely. */
const startsLineWithTag: Doubt = (block) =>
  block.kind !== "fencedCode" &&
  "lines" in block &&
  block.lines.some(({ text }) => (block.kind === "html" ? /^(?:```|~~~|[-=]+$)/ : /^<(?![\w.+-]+[:@])/).test(text));

const isReadOtherwise: Doubt = (block) => {
  if (block.kind === "table") return block.alignments.length === 1;
  if (block.kind === "fencedCode") return block.lines.at(-1)!.indent !== block.indent;
  return block.kind === "paragraph" && marginOf(block) > 0 && inlineHolds(block.content, ["code"], "\n");
};

/** A line of spaces is not blank, and two blank lines end a list. */
const ODD_GAP = /.\n[ \t>]*[ \t]\n+.|.\n\n+[ \t]+\n+.|^[ >]*> +$|.(?:\n[ >]*){2}\n[\s>]{0,40}?(?:[ \t]|[-+*] |\d)/gm;

/** A definition interrupts text, and an underline takes no space after it and no `#` above. */
const ODD_LINE_BELOW_TEXT = /.\n[ \t>]*(?:\[[^\]\n]*\]:|[-=]+ +$)|#\n[-=]+$/gm;

const doubtfulRanges = keepDoubtful(
  ...ODD_SHAPES,
  hasShortRow,
  touchesBlockAbove,
  isSetOff,
  startsLineWithTag,
  isReadOtherwise,
  ODD_GAP,
  ODD_LINE_BELOW_TEXT,
);

/** A fence that is indented, in a container, or right below a tag or a quote. */
const SET_OFF_FENCE = /(?:```|~~~)(?<=^(?:[ \t>\d.)*+-]+| *[<>].*\n(?: +\n)*)...)/gm;

/** Where such a fence is doubtful, it may pair with any later one, so all the rest stays too. */
export const doubtful: KeepRule = (document) => {
  const ranges = doubtfulRanges(document);
  const kept = Ranges.of(ranges);
  const fence = [...document.source.matchAll(SET_OFF_FENCE)].find(({ index }) => kept.has(index));
  return fence ? [...ranges, [fence.index, document.end]] : ranges;
};
