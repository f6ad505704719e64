import { followsBlankLine } from "../../tree/blocks";
import type { Doubt } from "../doubts/keep-doubtful";

// mdsvex has a parser from before CommonMark, and takes a line that starts with any tag for HTML.

/** Only a heading or a fence is sure to end without a blank line, and only a list in an item to start without one. */
export const touchesBlockAbove: Doubt = (block) => {
  const { previous, kind, parent } = block;
  if (!previous || followsBlankLine(block) || block.continuesParagraph || kind === "listItem") return false;
  const isEnded = ["heading", "fencedCode", "frontMatter"].includes(previous.kind);
  return !isEnded && !(previous.kind === kind && kind === "linkDefinition") && !(kind === "list" && parent!.parent);
};

/** Indentation makes no code, and any of it continues a list. `1)` starts none. */
export const isSetOff: Doubt = (block) =>
  block.kind === "listItem"
    ? block.marker.endsWith(")")
    : block.indent > 0 && (block.kind !== "list" || !block.parent!.parent);

export const startsLineWithTag: Doubt = (block) =>
  (block.kind === "paragraph" || block.kind === "table") &&
  block.lines.some(({ text }) => /^<(?![\w.+-]+[:@])/.test(text));
